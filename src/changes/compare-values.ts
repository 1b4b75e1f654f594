// Compares what a field takes: its type, its cardinality and its constraints.
import { atKey, type Origin } from '../messages/diagnostic.ts';
import { inEnglish, message, type Message, type Wording } from '../messages/message.ts';
import {
  boundsFirst,
  CONSTRAINT_KINDS,
  limitText,
  type Constraint,
  type ConstraintKind,
} from '../model/constraints.ts';
import type { DatatypeName } from '../model/datatypes.ts';
import type { FieldDefinition, FieldValues, ValueType } from '../model/field-types.ts';
import { constraintsOf, declaredType } from '../model/fields.ts';
import type { Impact } from '../model/history.ts';
import type { Concept, Property } from '../model/model.ts';
import { dictionaryText } from '../model/narrowing.ts';
import { rdfFormOf } from '../model/rdf-form.ts';
import { allowedValues } from '../model/satisfiable.ts';
import { byCodeUnit, difference } from '../source/collections.ts';
import type { Json } from '../source/json.ts';
import { holdersOf, type RecordChange, type WitnessSearch } from './change.ts';

/** The field that is compared, and what a break in it reaches. */
export interface FieldScope {
  name: Wording;
  reaches: Concept[];
  search: WitnessSearch;
  /** For a refinement: where it is, the keys to compare, and what starts the detail of an id. */
  refinement?: { origin: Origin; keys: ReadonlySet<string>; detail: string; touches: Concept[] };
}

/** Records a change in one source key of a field. */
type RecordKey = (
  key: string,
  impact: Impact,
  kind: string,
  wording: Message,
  detail: string,
  values?: Json[],
) => void;

function keyRecorder({ reaches, search, refinement }: FieldScope, record: RecordChange): RecordKey {
  return (key, impact, kind, wording, detail, values) => {
    const isCompared =
      !refinement ||
      refinement.keys.has(key) ||
      (key === 'type' && refinement.keys.has('vocabulary'));
    if (!isCompared) {
      return;
    }

    record(impact, kind, wording, {
      at: key,
      origin: refinement && atKey(refinement.origin, key),
      detail: refinement ? `${refinement.detail}/${detail}` : detail,
      reaches,
      touches: refinement?.touches,
      search: impact === 'breaking' ? { ...search, values } : undefined,
    });
  };
}

const typeText = (type: ValueType): string =>
  type.vocabulary
    ? inEnglish(message('expected.code', { vocabulary: type.vocabulary.key }))
    : declaredType(type);

const limitsOf = (
  field: FieldDefinition,
  kind: ConstraintKind,
): (Constraint & { datatype: DatatypeName })[] =>
  constraintsOf(field).filter((constraint) => constraint.kind === kind);

function compareConstraints(
  before: FieldDefinition,
  after: FieldDefinition,
  name: Wording,
  record: RecordKey,
): void {
  for (const kind of CONSTRAINT_KINDS.toSorted(boundsFirst)) {
    const { key } = kind;
    const old = limitsOf(before, kind).at(-1);
    const now = limitsOf(after, kind).at(-1);
    const was = old?.limit ?? kind.noLimit;
    const is = now?.limit ?? kind.noLimit;
    const datatype = (now ?? old)?.datatype ?? after.datatype;
    const tightens = is !== undefined && (was === undefined || kind.isTighter(is, was, datatype));
    const loosens = was !== undefined && (is === undefined || kind.isTighter(was, is, datatype));
    if (!tightens && !loosens) {
      continue;
    }

    const wording = message('change.constraint', {
      key,
      name,
      before: limitText(was ?? 'none'),
      after: limitText(is ?? 'none'),
    });
    if (!tightens) {
      record(key, 'additive', 'constraint-loosened', wording, key);
      continue;
    }

    const nowBarred = before.types
      .flatMap((type) => allowedValues(type) ?? [])
      .filter((value) => !kind.check(is, datatype)(value));
    const values = [...(kind.justPast?.(is, datatype) ?? []), ...nowBarred.slice(0, 3)];
    record(key, 'breaking', 'constraint-tightened', wording, `${key}=${limitText(is)}`, values);
  }
}

const typesText = ({ types }: FieldValues): string =>
  types.map(typeText).sort(byCodeUnit).join(' | ');

function compareTypes(
  before: FieldDefinition,
  after: FieldDefinition,
  name: Wording,
  record: RecordKey,
): void {
  if (typesText(before) !== typesText(after)) {
    const wording = message('change.type', {
      name,
      before: typesText(before),
      after: typesText(after),
    });
    // A further type is harmless only if the values that exist keep their meaning in RDF.
    const keepsEveryType =
      difference(before.types.map(typeText), new Set(after.types.map(typeText))).length === 0;
    const isWidened = keepsEveryType && rdfFormOf(before).coercion === rdfFormOf(after).coercion;
    const detail = after.vocabulary?.key ?? typesText(after);
    record(
      'type',
      isWidened ? 'additive' : 'breaking',
      isWidened ? 'type-added' : 'type-changed',
      wording,
      detail,
    );
  }

  if (before.multiple && after.multiple && dictionaryText(before) !== dictionaryText(after)) {
    const onlyGains =
      before.dictionary?.key === after.dictionary?.key && !before.dictionary?.valueKey;

    record(
      before.dictionary?.key === after.dictionary?.key ? 'value_key' : 'keyed_by',
      onlyGains ? 'additive' : 'breaking',
      'dictionary-changed',
      message('change.dictionary', { name }),
      after.dictionary?.key ?? 'list',
    );
  }
  if (before.multiple !== after.multiple) {
    const wording = message(after.multiple ? 'change.nowList' : 'change.nowSingle', { name });
    record(
      'cardinality',
      'breaking',
      'cardinality-changed',
      wording,
      after.multiple ? 'multiple' : 'single',
    );
  }
}

function compareLinkAndUnit(
  before: FieldDefinition,
  after: FieldDefinition,
  name: Wording,
  record: RecordKey,
): void {
  const linkOf = ({ types }: FieldValues): string | undefined =>
    types.filter(({ range }) => range).map(({ link = 'either' }) => link)[0];
  const links = { key: 'link', name, before: linkOf(before), after: linkOf(after) };
  if (links.before && links.after && links.before !== links.after) {
    if (links.after === 'either') {
      record(
        'link',
        'additive',
        'constraint-loosened',
        message('change.constraint', links),
        'link',
      );
    } else {
      record(
        'link',
        'breaking',
        'constraint-tightened',
        message('change.constraint', links),
        `link=${links.after}`,
      );
    }
  }

  if (before.unit === after.unit) {
    return;
  }

  // Every value stays valid in another unit, but means something else.
  const wording = message('change.constraint', {
    key: 'unit',
    name,
    before: before.unit ?? 'none',
    after: after.unit ?? 'none',
  });
  if (before.unit && after.unit) {
    record('unit', 'breaking', 'unit-changed', wording, after.unit);
  } else {
    record('unit', 'editorial', 'edited', wording, 'unit');
  }
}

function compareBlanks(
  before: FieldDefinition,
  after: FieldDefinition,
  name: Wording,
  record: RecordKey,
): void {
  const blanks = [
    { key: 'nullable', was: before.nullable, is: after.nullable, value: null },
    { key: 'allow_empty', was: before.allowEmpty, is: after.allowEmpty, value: [] },
  ];

  for (const { key, was = false, is = false, value } of blanks) {
    const wording = message('change.constraint', {
      key,
      name,
      before: String(was),
      after: String(is),
    });
    if (is && !was) {
      record(key, 'additive', 'constraint-loosened', wording, key);
    } else if (was && !is) {
      record(key, 'breaking', 'constraint-tightened', wording, `${key}=false`, [value]);
    }
  }
}

export function compareValues(
  before: FieldDefinition,
  after: FieldDefinition,
  scope: FieldScope,
  record: RecordChange,
): void {
  const recordKey = keyRecorder(scope, record);
  compareTypes(before, after, scope.name, recordKey);
  compareConstraints(before, after, scope.name, recordKey);
  compareLinkAndUnit(before, after, scope.name, recordKey);
  compareBlanks(before, after, scope.name, recordKey);
}

export function compareProperty(before: Property, after: Property, record: RecordChange): void {
  const { key } = after;
  const reaches = holdersOf(before);
  const search = { concepts: reaches, property: before };
  compareValues(before, after, { name: key, reaches, search }, record);

  if (before.alias && before.alias !== after.alias) {
    record(
      'breaking',
      'alias-removed',
      message('change.aliasRemoved', { key, alias: before.alias }),
      {
        detail: before.alias,
        reaches,
        search: { ...search, key: before.alias },
      },
    );
  }
  if (after.alias && before.alias !== after.alias) {
    record('additive', 'alias-added', message('change.aliasAdded', { key, alias: after.alias }), {
      at: 'schema_org_equivalent',
    });
  }
}
