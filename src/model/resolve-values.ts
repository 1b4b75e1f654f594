// Resolves what a field takes. A property starts from plain text, and a refinement from what it
// refines.
import { at, type Origin } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import type { ValueSource } from '../source/field-schemas.ts';
import {
  CONSTRAINT_KINDS,
  constraintFor,
  constraintsIn,
  limitText,
  suitsType,
  type Constraint,
  type ConstraintSource,
} from './constraints.ts';
import { PLAIN_TYPES, type DatatypeName } from './datatypes.ts';
import { expectedOf } from './describe.ts';
import type { Dictionary, FieldValues, ValueType } from './field-types.ts';
import { constraintsOf, declaredType, valuesOf } from './fields.ts';
import type { Lookup } from './lookup.ts';
import type { Model } from './model.ts';

/** Where some value keys are written, and what is needed to resolve the names in them. */
export interface ValueScope {
  origin: Origin;
  domain?: string;
  model: Model;
  lookup: Lookup;
  /** A new pattern is added to the earlier one instead of replacing it, as in a profile. */
  keepsPatterns?: boolean;
}

export const plainValues = (datatype: DatatypeName): FieldValues =>
  valuesOf({ types: [{ datatype, constraints: [] }], multiple: false, listConstraints: [] });

function typeNamed(name: string, place: Origin, { model, lookup, domain }: ValueScope): ValueType {
  if (name.startsWith('concept:')) {
    const range = lookup.term(
      model.concepts,
      'concept',
      name.slice('concept:'.length).trim(),
      place,
      domain,
    );
    return { datatype: 'concept', range, constraints: [] };
  }

  const datatype = PLAIN_TYPES.find((known) => known === name);
  if (!datatype) {
    const unknown = message('property.unknownType', { type: name, types: PLAIN_TYPES.join(', ') });
    lookup.report(
      'wrong-value',
      place,
      unknown,
      didYouMean(name, [...PLAIN_TYPES, `concept:${name}`]),
    );
  }

  return { datatype: datatype ?? 'string', constraints: [] };
}

function typesNamed(type: string | string[], scope: ValueScope): ValueType[] {
  const place = at(scope.origin, 'type');
  if (typeof type === 'string') {
    return [typeNamed(type, place, scope)];
  }

  const types = scope.lookup
    .each(type, place, (name) => name)
    .map((name) => typeNamed(name, at(place, type.indexOf(name)), scope));
  return types.length > 0 ? types : plainValues('string').types;
}

/** The types with their vocabulary, target and link, and as yet without constraints. */
function resolveTypes(base: FieldValues, source: ValueSource, scope: ValueScope): ValueType[] {
  const { model, lookup, origin, domain } = scope;
  const inherited = <Key extends keyof ValueType>(key: Key): ValueType[Key] | undefined =>
    base.types.find((type) => type[key])?.[key];
  const types = source.type === undefined ? base.types : typesNamed(source.type, scope);

  const vocabulary = source.vocabulary
    ? lookup.term(
        model.vocabularies,
        'vocabulary',
        source.vocabulary,
        at(origin, 'vocabulary'),
        domain,
      )
    : inherited('vocabulary');
  const target = source.references
    ? lookup.term(model.concepts, 'concept', source.references, at(origin, 'references'), domain)
    : inherited('target');
  const link = source.link ?? inherited('link');

  const has = (datatype: DatatypeName): boolean => types.some((type) => type.datatype === datatype);
  const spelt = types.map(declaredType).join(', ');
  if (source.vocabulary && !has('string')) {
    lookup.report(
      'bad-constraint',
      at(origin, 'vocabulary'),
      message('constraint.codesAreText', { type: spelt }),
    );
  }
  if (source.link && !has('concept')) {
    lookup.report(
      'bad-constraint',
      at(origin, 'link'),
      message('constraint.wrongType', { key: 'link', type: spelt }),
    );
  }

  return types.map(({ datatype, range }) => ({
    datatype,
    range,
    target: types.length === 1 || datatype === 'uri' || datatype === 'string' ? target : undefined,
    vocabulary: datatype === 'string' ? vocabulary : undefined,
    link: datatype === 'concept' && link !== 'either' ? link : undefined,
    constraints: [],
  }));
}

function misfitOf(
  constraint: Constraint,
  { types, multiple }: Pick<FieldValues, 'types' | 'multiple'>,
): Message | undefined {
  const { kind, limit } = constraint;
  const { key } = kind;
  if (kind.suits === 'lists') {
    return multiple ? undefined : message('constraint.listsOnly', { key });
  }
  if (types.some((type) => constraintFor(constraint, type))) {
    return undefined;
  }

  const type = types.map(declaredType).join(', ');
  const suited = types.find(({ datatype }) => suitsType(kind, datatype));
  if (types.every(({ vocabulary }) => vocabulary)) {
    return message('constraint.onCodes', { key });
  }

  return suited
    ? message('constraint.notOfType', {
        key,
        limit: limitText(limit),
        expected: expectedOf(suited),
      })
    : message('constraint.wrongType', { key, type });
}

function checkCodes(
  { kind, limit }: Constraint,
  types: ValueType[],
  place: Origin,
  lookup: Lookup,
): void {
  const [{ vocabulary } = {}, other] = types.filter((type) => constraintFor({ kind, limit }, type));
  if (!vocabulary || vocabulary.open || other) {
    return;
  }

  if (Array.isArray(limit)) {
    lookup.each(limit.map(String), place, (code, where) => lookup.code(vocabulary, code, where));
  } else {
    lookup.code(vocabulary, String(limit), place);
  }
}

/** The constraints that a source gives, less those that are reported as faulty. */
export function soundConstraints(
  source: ConstraintSource,
  values: Pick<FieldValues, 'types' | 'multiple'>,
  origin: Origin,
  lookup: Lookup,
): Constraint[] {
  return constraintsIn(source).filter((constraint) => {
    const place = at(origin, constraint.kind.key);
    const misfit = constraint.limit === false ? undefined : misfitOf(constraint, values);
    const fault = constraint.kind.faultIn?.(constraint.limit);
    if (misfit) {
      lookup.report('bad-constraint', place, misfit);
    }
    if (fault) {
      lookup.report('bad-constraint', place, ...fault);
    }
    if (constraint.kind.suitsCodes) {
      checkCodes(constraint, values.types, place, lookup);
    }

    return !misfit && !fault;
  });
}

const isLimit = ({ kind, limit }: Constraint): boolean => kind.noLimit !== false || limit !== false;

export function withConstraints(type: ValueType, constraints: Constraint[]): ValueType {
  return {
    ...type,
    constraints: constraints
      .filter(isLimit)
      .flatMap((constraint) => constraintFor(constraint, type) ?? []),
  };
}

export const listConstraintsAmong = (constraints: Constraint[]): Constraint[] =>
  constraints.filter((constraint) => constraint.kind.suits === 'lists' && isLimit(constraint));

function withoutKeys(values: FieldValues, keys: string[]): FieldValues {
  const kept = <Value>(key: string, value: Value): Value | undefined =>
    keys.includes(key) ? undefined : value;
  const keptOf = (constraints: Constraint[]): Constraint[] =>
    constraints.filter(({ kind }) => !keys.includes(kind.key));
  const dictionary = kept('keyed_by', values.dictionary);

  return {
    ...values,
    types: values.types.map((type) => ({
      ...type,
      vocabulary: kept('vocabulary', type.vocabulary),
      target: kept('references', type.target),
      constraints: keptOf(type.constraints),
    })),
    listConstraints: keptOf(values.listConstraints),
    dictionary: dictionary && { ...dictionary, valueKey: kept('value_key', dictionary.valueKey) },
    unit: kept('unit', values.unit),
  };
}

function resolveDictionary(
  { dictionary }: FieldValues,
  source: ValueSource,
  multiple: boolean,
  { lookup, origin }: ValueScope,
): Dictionary | undefined {
  const key = source.keyed_by ?? dictionary?.key;
  if (source.keyed_by !== undefined && !multiple) {
    lookup.report(
      'bad-constraint',
      at(origin, 'keyed_by'),
      message('constraint.listsOnly', { key: 'keyed_by' }),
    );
  }
  if (source.value_key !== undefined && key === undefined) {
    lookup.report('bad-constraint', at(origin, 'value_key'), message('dictionary.noKey'));
  }

  return multiple && key !== undefined
    ? { key, valueKey: source.value_key ?? dictionary?.valueKey }
    : undefined;
}

/**
 * Each key that the source gives replaces the base's. A constraint that no longer suits the type is
 * left behind.
 */
export function resolveValues(
  inherited: FieldValues,
  source: ValueSource,
  scope: ValueScope,
): FieldValues {
  const base = source.without ? withoutKeys(inherited, source.without) : inherited;
  const types = resolveTypes(base, source, scope);
  const multiple = source.cardinality ? source.cardinality === 'multiple' : base.multiple;
  const own = soundConstraints(source, { types, multiple }, scope.origin, scope.lookup);

  if (source.allow_empty && !multiple) {
    const misfit = message('constraint.listsOnly', { key: 'allow_empty' });
    scope.lookup.report('bad-constraint', at(scope.origin, 'allow_empty'), misfit);
  }

  const hasOtherCodes = types.some(
    ({ vocabulary }) =>
      vocabulary && base.types.some((old) => old.vocabulary && old.vocabulary !== vocabulary),
  );
  const isKept = ({ kind }: Constraint): boolean =>
    (scope.keepsPatterns === true && kind.key === 'pattern') ||
    (source[kind.key] === undefined && !(hasOtherCodes && kind.suitsCodes));
  const constraints = [...constraintsOf(base).filter(isKept), ...own].sort(
    (a, b) => CONSTRAINT_KINDS.indexOf(a.kind) - CONSTRAINT_KINDS.indexOf(b.kind),
  );

  return valuesOf({
    types: types.map((type) => withConstraints(type, constraints)),
    multiple,
    listConstraints: multiple ? listConstraintsAmong(constraints) : [],
    nullable: source.nullable ?? base.nullable,
    allowEmpty: multiple ? (source.allow_empty ?? base.allowEmpty) : undefined,
    dictionary: resolveDictionary(base, source, multiple, scope),
    unit: source.unit ?? base.unit,
    sensitivity: source.sensitivity ?? base.sensitivity,
  });
}
