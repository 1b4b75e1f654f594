// Says whether one definition of a field allows only what another does.
import { limitOf, type Constraint } from './constraints.ts';
import { DATATYPES, type DatatypeName } from './datatypes.ts';
import type { FieldValues, ValueType } from './field-types.ts';
import { isA } from './fields.ts';
import { allowedValues } from './satisfiable.ts';

function isKindOf(type: ValueType, wider: ValueType): boolean {
  if (wider.datatype === 'json') {
    return true;
  }
  if (wider.range) {
    return type.range !== undefined && isA(type.range, wider.range);
  }
  if (wider.vocabulary && !wider.vocabulary.open) {
    const { codes } = wider.vocabulary;
    return (
      type.vocabulary === wider.vocabulary ||
      (allowedValues(type)?.every((code) => codes.has(code as string)) ?? false)
    );
  }

  const { datatype } = type;
  const narrower: Partial<Record<DatatypeName, boolean>> = {
    string:
      DATATYPES[datatype].schema.type === 'string' &&
      (datatype !== 'concept' || type.link === 'reference'),
    identifier: datatype === 'uri',
    decimal: datatype === 'integer',
    partial_date: datatype === 'date',
  };
  return datatype === wider.datatype || narrower[wider.datatype] === true;
}

/** Whether some constraints let nothing through that `demanded` would stop. */
function upholds(constraints: Constraint[], demanded: Constraint, datatype: DatatypeName): boolean {
  const { kind, limit } = demanded;
  return (
    limit === kind.noLimit ||
    constraints.some((own) => own.kind === kind && !kind.isTighter(limit, own.limit, datatype))
  );
}

function jsonTypesOf({ datatype, link }: ValueType): string[] {
  if (datatype === 'concept') {
    return [link === 'embedded' ? [] : 'string', link === 'reference' ? [] : 'object'].flat();
  }

  return [DATATYPES[datatype].schema.type?.replace('integer', 'number') ?? 'object'];
}

function loosenedInType(type: ValueType, wider: ValueType): string[] {
  const listed = wider.constraints.length > 0 ? allowedValues(type) : undefined;
  const kinds = wider.datatype === 'json' ? limitOf(wider.constraints, 'json_types') : undefined;
  if (kinds && type.datatype !== 'json') {
    return jsonTypesOf(type).every((kind) => kinds.some((known) => known === kind)) ? [] : ['type'];
  }

  const isUpheld = (demanded: Constraint): boolean =>
    listed
      ? listed.every(demanded.kind.check(demanded.limit, wider.datatype))
      : upholds(type.constraints, demanded, wider.datatype);

  const keys: string[] = wider.constraints
    .filter((demanded) => !isUpheld(demanded))
    .map(({ kind }) => kind.key);
  if (wider.link && type.link !== wider.link) {
    keys.push('link');
  }
  if (wider.target && !(type.target && isA(type.target, wider.target))) {
    keys.push('references');
  }

  return keys;
}

export const dictionaryText = ({ dictionary }: FieldValues): string =>
  [dictionary?.key, dictionary?.valueKey].join();

/** The keys in which `values` may allow something that `wider` does not. */
export function loosenedKeys(values: FieldValues, wider: FieldValues): string[] {
  if (values.multiple !== wider.multiple) {
    return ['cardinality'];
  }

  if (dictionaryText(values) !== dictionaryText(wider)) {
    return ['keyed_by'];
  }

  const inTypes = values.types.flatMap((type) => {
    const options = wider.types
      .filter((other) => isKindOf(type, other))
      .map((other) => loosenedInType(type, other));
    const [fewest] = options.sort((a, b) => a.length - b.length);
    return fewest ?? (type.vocabulary ? 'vocabulary' : 'type');
  });
  const inList = wider.listConstraints.filter(
    (demanded) => !upholds(values.listConstraints, demanded, 'json'),
  );
  const inUnit = wider.unit !== undefined && values.unit !== wider.unit ? ['unit'] : [];
  const inBlanks = [
    values.nullable && !wider.nullable ? 'nullable' : [],
    values.allowEmpty && !wider.allowEmpty ? 'allow_empty' : [],
  ].flat();
  return [...new Set([...inTypes, ...inList.map(({ kind }) => kind.key), ...inUnit, ...inBlanks])];
}

export const isWithin = (values: FieldValues, wider: FieldValues): boolean =>
  values.types === wider.types || loosenedKeys(values, wider).length === 0;
