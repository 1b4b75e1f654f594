// Compares what a field takes: its type, its cardinality and its constraints.
import { inEnglish, message, type Wording } from '../messages/message.ts';
import { boundsFirst, CONSTRAINT_KINDS, limitOf } from '../model/constraints.ts';
import { constraintsOf, declaredType } from '../model/fields.ts';
import type { Concept, FieldDefinition, Property, ValueType } from '../model/model.ts';
import { holdersOf, type RecordChange, type WitnessSearch } from './change.ts';

/** The field that is compared, and what a break in it reaches. */
export interface FieldScope {
  name: Wording;
  reaches: Concept[];
  search: WitnessSearch;
}

const typeText = (type: ValueType): string =>
  type.vocabulary
    ? inEnglish(message('expected.code', { vocabulary: type.vocabulary.key }))
    : declaredType(type);

function compareConstraints(
  before: FieldDefinition,
  after: FieldDefinition,
  scope: FieldScope,
  record: RecordChange,
): void {
  const { name, reaches, search } = scope;

  for (const kind of CONSTRAINT_KINDS.toSorted(boundsFirst)) {
    const { key } = kind;
    const was = limitOf(constraintsOf(before), key) ?? kind.noLimit;
    const is = limitOf(constraintsOf(after), key) ?? kind.noLimit;
    if (was === is) {
      continue;
    }

    const wording = message('change.constraint', {
      key,
      name,
      before: String(was ?? 'none'),
      after: String(is ?? 'none'),
    });
    if (is !== undefined && (was === undefined || kind.isTighter(is, was))) {
      const details = {
        at: key,
        detail: `${key}=${is}`,
        reaches,
        search: { ...search, values: kind.justPast?.(is) },
      };

      record('breaking', 'constraint-tightened', wording, details);
    } else {
      record('additive', 'constraint-loosened', wording, { at: key, detail: key, reaches });
    }
  }
}

function compareTypes(
  before: FieldDefinition,
  after: FieldDefinition,
  scope: FieldScope,
  record: RecordChange,
): void {
  const { name, reaches, search } = scope;

  if (typeText(before) !== typeText(after)) {
    const wording = message('change.type', {
      name,
      before: typeText(before),
      after: typeText(after),
    });

    record('breaking', 'type-changed', wording, {
      at: 'type',
      detail: after.vocabulary?.key ?? typeText(after),
      reaches,
      search,
    });
  }
  if (before.multiple !== after.multiple) {
    const wording = message(after.multiple ? 'change.nowList' : 'change.nowSingle', { name });
    record('breaking', 'cardinality-changed', wording, {
      at: 'cardinality',
      detail: after.multiple ? 'multiple' : 'single',
      reaches,
      search,
    });
  }
}

export function compareProperty(before: Property, after: Property, record: RecordChange): void {
  const { key } = after;
  const reaches = holdersOf(before);
  const search = { concepts: reaches, property: before };
  compareTypes(before, after, { name: key, reaches, search }, record);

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

  compareConstraints(before, after, { name: key, reaches, search }, record);
}
