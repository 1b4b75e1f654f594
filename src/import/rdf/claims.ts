// Puts together all that a graph says about a property, as the keys of a field.
import { message } from '../../messages/message.ts';
import type { Limit } from '../../model/constraint-row.ts';
import { CONSTRAINT_KINDS, suitsType } from '../../model/constraints.ts';
import type { DatatypeName } from '../../model/datatypes.ts';
import { itemsOf, plainJson, scalarText, type Json, type JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { textOrNothing } from '../draft.ts';
import { withLimits, type Claim, type Ranges } from './ranges.ts';

function isNarrower(type: Json | undefined, other: Json | undefined, { classes }: Ranges): boolean {
  if (typeof type !== 'string' || typeof other !== 'string' || !type.startsWith('concept:')) {
    return type === 'integer' && other === 'decimal';
  }

  const [iri = ''] = [...classes.concepts].find(([, id]) => `concept:${id}` === type) ?? [];
  return classes.lineOf(iri).some((member) => `concept:${classes.conceptOf(member)}` === other);
}

function bothValues(earlier: JsonObject, later: JsonObject, ranges: Ranges): JsonObject {
  const keys = withLimits(earlier, later);
  if (later.vocabulary && later.vocabulary !== earlier.vocabulary) {
    keys.codes = later.codes;
  }
  if (keys.vocabulary) {
    return plainJson({ ...keys, type: undefined, references: undefined });
  }

  return isNarrower(earlier.type, later.type, ranges) ? { ...keys, type: earlier.type } : keys;
}

/**
 * One claim that says all of some. Of two types, the later holds unless the earlier is within it.
 */
export function combined(claims: Claim[], ranges: Ranges): Claim {
  function strictest(
    key: 'least' | 'most',
    pick: (...counts: number[]) => number,
  ): number | undefined {
    const counts = claims.flatMap((claim) => claim[key] ?? []);
    return counts.length > 0 ? pick(...counts) : undefined;
  }

  return {
    values: claims.reduce<JsonObject>(
      (keys, { values }) => (values ? bothValues(keys, values, ranges) : keys),
      {},
    ),
    kind: claims.findLast(({ kind }) => kind)?.kind,
    least: strictest('least', Math.max),
    most: strictest('most', Math.min),
    isShape: claims.some(({ isShape }) => isShape),
    isRecommended: claims.some(({ isRecommended }) => isRecommended),
    wording: claims.reduce<JsonObject>((all, { wording }) => ({ ...all, ...wording }), {}),
  };
}

function typeKeys({ values = {}, kind }: Claim, name: string, context: ImportContext): JsonObject {
  if (values.vocabulary) {
    return values;
  }
  if (kind === 'literal' && textOrNothing(values.type)?.startsWith('concept:')) {
    context.lose(message('loss.classAsText'), name);
    return { ...values, type: 'string' };
  }

  return { type: kind === 'resource' ? 'uri' : 'string', ...values };
}

/** The keys of the field that a claim describes. With `isList`, a supertype has it as a list. */
export function fieldKeys(
  claim: Claim,
  name: string,
  context: ImportContext,
  isList = false,
): JsonObject {
  const keys = { ...typeKeys(claim, name, context) };
  const datatypes = itemsOf(keys.type).map(
    (type) => scalarText(type).replace(/:.*/, '') as DatatypeName,
  );

  for (const kind of CONSTRAINT_KINDS.filter(({ key }) => keys[key] !== undefined)) {
    const limit = keys[kind.key] as Limit;
    const suits = (datatype: DatatypeName): boolean =>
      suitsType(kind, datatype) && (!kind.typed || kind.typed(limit, datatype) !== undefined);
    if (keys.vocabulary ? !kind.suitsCodes : !datatypes.some(suits)) {
      context.lose(message('loss.unsuitedLimit', { key: kind.key }), name);
      delete keys[kind.key];
    }
  }

  const { least = 0, most, isShape } = claim;
  if (!isList && (most === undefined ? !isShape && least < 2 : most < 2)) {
    return keys;
  }

  return plainJson({
    ...keys,
    cardinality: 'multiple',
    min_items: least > 1 ? least : undefined,
    max_items: most || undefined,
  });
}
