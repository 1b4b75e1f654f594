// Compares what a concept or a profile demands beyond its list of fields.
import { message } from '../messages/message.ts';
import type { Field, Refinement } from '../model/field-types.ts';
import { allFieldsOf, isRecordKey } from '../model/fields.ts';
import { typeNamesOf, type Concept, type Model } from '../model/model.ts';
import { recordKeyField } from '../model/own-properties.ts';
import { VALUE_KEYS } from '../source/field-schemas.ts';
import { meansTheSame, type RecordChange } from './change.ts';
import { compareRules, compareUniqueKeys } from './compare-rules.ts';
import { compareValues } from './compare-values.ts';
import { detailIn, detailsFor, isStatedHere, type DemandPair } from './demand-pair.ts';

/**
 * A field that a new supertype refines changes here too, so every refinement that only one side has
 * counts.
 */
function refinedKeys(before: Field, after: Field, pair: DemandPair): Set<string> {
  const isOnOneSide = ({ by }: Refinement): boolean =>
    by.kind === 'concept' &&
    !pair.profile &&
    pair.before.ancestors.some(({ key }) => key === by.key) !==
      pair.after.ancestors.some(({ key }) => key === by.key);
  const counted = [...before.refinements, ...after.refinements].filter(
    (refinement) => isStatedHere(refinement.by, pair) || isOnOneSide(refinement),
  );
  const keys = new Set(counted.flatMap(({ source }) => Object.keys(source)));

  // Another type leaves behind the constraints that do not suit it.
  return keys.has('type') || keys.has('vocabulary') || keys.has('without')
    ? new Set([...keys, ...Object.keys(VALUE_KEYS)])
    : keys;
}

const NAMING_DEFAULTS = {
  id_key: 'id',
  identified_by: '-',
  type_key: 'type',
  type_value: '-',
  instantiable: true,
  infer_subtype: false,
};

function compareField(before: Field, after: Field, pair: DemandPair, record: RecordChange): void {
  const { name: owner, reaches, profile } = pair;
  const keys = refinedKeys(before, after, pair);
  if (keys.size === 0) {
    return;
  }

  const name = message('change.inProfile', { key: after.name, name: owner });
  const origin = after.refinements.find(({ by }) => isStatedHere(by, pair))?.origin;
  const refinement = {
    origin: origin ?? pair.origin,
    keys,
    detail: detailIn(pair, after.name),
    touches: profile ? [] : reaches,
  };

  compareValues(
    before,
    after,
    {
      name,
      reaches,
      refinement,
      search: { concepts: reaches, property: before.property, profile },
    },
    record,
  );

  const edited: string[] = (['label', 'definition', 'synonyms', 'sensitivity'] as const).filter(
    (key) => keys.has(key) && !meansTheSame(before[key], after[key]),
  );
  if (keys.has('references') && before.target?.key !== after.target?.key) {
    edited.push('references');
  }
  if (edited.length > 0) {
    record('editorial', 'edited', message('change.edited', { name, keys: edited.join(', ') }), {
      origin,
      detail: `${refinement.detail}/${edited.join()}`,
    });
  }
}

function compareFields(pair: DemandPair, model: Model, record: RecordChange): void {
  const { before, after, name: owner } = pair;
  const fieldIn = (concept: Concept, like: Field): Field | undefined =>
    allFieldsOf(concept).find(({ property }) => property.key === like.property.key) ??
    (isRecordKey(like) ? recordKeyField(like.iri as '@id' | '@type', concept, model) : undefined);
  const fields = new Map(
    [...before.recordKeys, ...allFieldsOf(after)].map((field) => [field.property.key, field]),
  );

  for (const field of fields.values()) {
    const was = fieldIn(before, field);
    const is = fieldIn(after, field);
    if (!was || !is) {
      continue;
    }

    compareField(was, is, pair, record);
    const isInherited = (concept: Concept): boolean =>
      !pair.profile &&
      concept.supertypes.some((supertype) => fieldIn(supertype, field)?.recommended);
    const isChangedHere =
      was.recommended !== is.recommended &&
      was.required === is.required &&
      isInherited(before) === isInherited(after);
    const wording = message(is.recommended ? 'change.nowRecommended' : 'change.notRecommended', {
      owner,
      key: field.name,
    });
    if (isChangedHere) {
      record('additive', is.recommended ? 'now-recommended' : 'not-recommended', wording, {
        ...detailsFor(pair, field.name),
        at: 'recommended',
      });
    }
  }
}

/** How records identify themselves and name their concept. A subtype follows its supertype here. */
function compareNaming(pair: DemandPair, record: RecordChange): void {
  const { before, after, name: owner, reaches, profile } = pair;

  for (const key of profile
    ? []
    : (Object.keys(NAMING_DEFAULTS) as (keyof typeof NAMING_DEFAULTS)[])) {
    const [was, is] = [before, after].map(({ source }) =>
      String(source[key] ?? NAMING_DEFAULTS[key]),
    );
    if (was === is) {
      continue;
    }

    const values = key === 'id_key' ? ['https://example.org/1'] : typeNamesOf(before);
    const search = {
      concepts: reaches.slice(0, 1),
      key: key === 'id_key' ? before.idKey : before.typeKey,
      values,
    };
    const isWider = (key === 'instantiable' || key === 'infer_subtype') && is === 'true';
    record(
      isWider ? 'additive' : 'breaking',
      'naming-changed',
      message('change.naming', { owner, key, before: was, after: is }),
      {
        ...detailsFor(pair, key),
        at: key,
        search: isWider ? undefined : search,
      },
    );
  }
}

export function compareDemands(pair: DemandPair, next: Model, record: RecordChange): void {
  const { before, after, name: owner, reaches, profile } = pair;
  compareFields(pair, next, record);
  compareNaming(pair, record);
  compareRules(pair, record);
  compareUniqueKeys(pair, record);

  if (before.open === after.open || (profile && before.source.open !== after.source.open)) {
    return;
  }

  const details = { ...detailsFor(pair, 'open'), at: 'open', reaches: [before], touches: [] };
  if (after.open) {
    record('additive', 'opened', message('change.conceptOpened', { owner }), details);
  } else {
    record('breaking', 'closed', message('change.conceptClosed', { owner }), {
      ...details,
      search: { concepts: reaches.slice(0, 1), key: 'another_key', values: ['example'], profile },
    });
  }
}
