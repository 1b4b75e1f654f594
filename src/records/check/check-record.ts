import type { Step } from '../../messages/diagnostic.ts';
import { didYouMean, listed } from '../../messages/wording.ts';
import { PREFIXED_CODE } from '../../model/datatypes.ts';
import { keysOf, propertiesByKey, propertiesOf, requiredOf, typeNamesOf, type Concept, type Model, type Property, type Term, type Vocabulary } from '../../model/model.ts';
import { remembered } from '../../source/collections.ts';
import { LIMITS } from '../../source/limits.ts';
import { isObject, type Json, type JsonObject } from '../../source/schema-builder.ts';
import { valueCheck, type ValueCheck } from './check-value.ts';
import type { CodeReader } from './codes.ts';
import { shown, type Problem } from './findings.ts';

const PREFIXED = new RegExp(PREFIXED_CODE, 'u');
const checkReference = valueCheck({ datatype: 'concept', source: {} });

interface Walk {
  problems: Problem[];
  /** The terms of the inline contexts in force. */
  defined: ReadonlySet<string>;
}

function definedBy(context: Json | undefined, outer: ReadonlySet<string>): ReadonlySet<string> {
  const terms = [context]
    .flat()
    .flatMap((entry) =>
      isObject(entry) ? Object.keys(entry).filter((key) => !key.startsWith('@') && entry[key] !== null) : [],
    );
  return terms.length > 0 ? new Set([...outer, ...terms]) : outer;
}

const isDefined = (name: string, defined: ReadonlySet<string>): boolean =>
  defined.has(name) || (name.includes(':') && defined.has(name.replace(/:.*/s, '')));

function retired({ name, replacedBy }: Term, path: Step[]): Problem {
  return {
    code: 'deprecated-term',
    path,
    message: `${name} is deprecated`,
    hint: replacedBy && `use ${replacedBy.name}`,
  };
}

const NOTHING_DEFINED: ReadonlySet<string> = new Set();

/** Gives the strict JSON Schema's verdict, in words that say what to do. A test holds the two together. */
export class RecordChecker {
  readonly #model: Model;
  readonly #codes: CodeReader;
  readonly #types: Map<Json | undefined, Concept>;
  readonly #keys = new Map<unknown, Map<string, Property>>();
  readonly #required: Map<Concept, Property[]>;
  readonly #checks = new Map<Property, ValueCheck>();
  readonly #keyHints = new Map<string, string | undefined>();

  constructor(model: Model, codes: CodeReader) {
    this.#model = model;
    this.#codes = codes;
    this.#required = new Map([...model.concepts.values()].map((concept) => [concept, requiredOf(concept)]));
    this.#types = new Map(
      [...model.concepts.values()].flatMap((concept) => typeNamesOf(concept).map((name) => [name, concept])),
    );
  }

  conceptOf(record: Json | undefined): Concept | undefined {
    return isObject(record) ? this.#types.get(record.type) : undefined;
  }

  /** Without `concept`, the record's `type` must name one. */
  check(record: Json, concept?: Concept, outerContext?: Json): Problem[] {
    const walk: Walk = {
      problems: [],
      defined: outerContext ? definedBy(outerContext, NOTHING_DEFINED) : NOTHING_DEFINED,
    };
    const known = concept ?? this.conceptOf(record);
    if (!isObject(record))
      walk.problems.push({
        code: 'invalid-value',
        path: [],
        value: record,
        expected: 'an object',
        message: `a record must be an object, not ${shown(record)}`,
      });
    else if (known) this.#record(record, known, [], walk);
    else this.#unknownConcept(record, { ...walk, defined: definedBy(record['@context'], walk.defined) });
    return walk.problems;
  }

  #unknownConcept(record: JsonObject, walk: Walk): void {
    const { type } = record;
    if (typeof type === 'string' && isDefined(type, walk.defined)) {
      walk.problems.push({
        code: 'extension',
        path: ['type'],
        value: type,
        message: `${type} is a concept of the record's own context`,
      });
      return this.#members(
        record,
        this.#keysOf(this.#model, () => [...this.#model.properties.values()]),
        'the vocabulary',
        [],
        walk,
      );
    }
    const names = [...this.#model.concepts.values()].map(({ name }) => name);
    walk.problems.push(
      type === undefined
        ? { code: 'wrong-type', path: [], message: 'the record has no type', hint: 'give it a type, or pass --concept' }
        : {
            code: 'wrong-type',
            path: ['type'],
            value: type,
            expected: 'a concept',
            message: `${shown(type)} is not a concept`,
            hint: didYouMean(type, names),
          },
    );
  }

  #keysOf(owner: unknown, properties: () => Property[]): Map<string, Property> {
    return remembered(this.#keys, owner, () => propertiesByKey(properties()));
  }

  #ownKeys(concept: Concept): Map<string, Property> {
    return this.#keys.get(concept) ?? this.#keysOf(concept, () => propertiesOf([concept]));
  }

  /** An embedded record without a type may be of any concept in the family: the one that it fits best. */
  #closest(record: JsonObject, { family }: Concept): Concept | undefined {
    const misfits = (concept: Concept): number =>
      Object.keys(record).filter((key) => !this.#ownKeys(concept).has(key)).length +
      concept.fields.filter(
        ({ required, property }) => required && !keysOf(property).some((key) => isGiven(record, key)),
      ).length;
    return family.reduce((best, member) => (misfits(member) < misfits(best) ? member : best));
  }

  #record(record: JsonObject, expected: Concept, path: Step[], outer: Walk): void {
    const walk =
      record['@context'] === undefined ? outer : { ...outer, defined: definedBy(record['@context'], outer.defined) };
    const concept =
      record.type !== undefined
        ? this.#types.get(record.type)
        : path.length > 0
          ? this.#closest(record, expected)
          : expected;
    if (!concept || (record.type !== undefined && !expected.family.includes(concept))) {
      const names = expected.family.map(({ name }) => name);
      const message = `type: expected ${listed(names)}, found ${shown(record.type)}`;
      walk.problems.push({
        code: 'wrong-type',
        path: [...path, 'type'],
        value: record.type,
        expected: listed(names),
        message,
        hint: didYouMean(record.type, names),
      });
      return;
    }
    if (concept.deprecated) walk.problems.push(retired(concept, path));
    this.#members(record, this.#ownKeys(concept), concept, path, walk);
    for (const property of this.#required.get(concept) ?? [])
      if (!keysOf(property).some((key) => isGiven(record, key)))
        walk.problems.push({
          code: 'missing-property',
          path: [...path, property.name],
          expected: 'a value',
          message: `${property.name} is required`,
        });
  }

  #members(record: JsonObject, keys: Map<string, Property>, owner: Concept | string, path: Step[], walk: Walk): void {
    for (const key in record) {
      const value = record[key];
      const property = keys.get(key);
      if (value === undefined || key === '@context' || key === 'type') continue;
      if (key === 'id') this.#expect(checkReference(value), key, value, [...path, key], walk);
      else if (!property) walk.problems.push(this.#unknownKey(key, value, keys, owner, [...path, key], walk));
      else if (key !== property.name && Object.hasOwn(record, property.name))
        walk.problems.push({
          code: 'alias-conflict',
          path: [...path, key],
          value,
          message: `${key} is an alias of ${property.name}, and both are given`,
          hint: 'keep one',
        });
      else this.#property(value, property, key, path, walk);
    }
  }

  #unknownKey(
    key: string,
    value: Json,
    keys: Map<string, Property>,
    owner: Concept | string,
    path: Step[],
    walk: Walk,
  ): Problem {
    if (isDefined(key, walk.defined))
      return { code: 'extension', path, value, message: `${key} is an extension from the record's own context` };
    const name = typeof owner === 'string' ? owner : owner.name;
    if (this.#keyHints.size > 10_000) this.#keyHints.clear();
    const hint = remembered(this.#keyHints, `${name} ${key}`, () => {
      const subtype =
        typeof owner === 'string' ? undefined : owner.family.find((member) => this.#ownKeys(member).has(key));
      return subtype
        ? `${subtype.name} has it: set type to ${subtype.name}`
        : didYouMean(key, [...keys.keys(), 'id', 'type']);
    });
    return {
      code: 'unknown-property',
      path,
      value,
      expected: `a property of ${name}`,
      message: `${shown(key)} is not a property of ${name}`,
      hint,
    };
  }

  #expect(expected: string | undefined, key: string, value: Json, path: Step[], walk: Walk): void {
    if (expected)
      walk.problems.push({
        code: 'invalid-value',
        path,
        value,
        expected,
        message: `${key}: expected ${expected}, found ${shown(value)}`,
      });
  }

  #property(value: Json, property: Property, key: string, parent: Step[], walk: Walk): void {
    const path = [...parent, key];
    if (property.deprecated) walk.problems.push(retired(property, path));
    if (!property.multiple) return this.#value(value, property, key, path, walk);
    if (!Array.isArray(value)) return this.#expect('a list', key, value, path, walk);
    const { min_items = 0, max_items = Infinity } = property.source;
    this.#expect(
      value.length < min_items
        ? `at least ${min_items} values`
        : value.length > max_items
          ? `at most ${max_items} values`
          : undefined,
      key,
      value,
      path,
      walk,
    );
    value.forEach((item, index) => this.#value(item, property, key, [...path, index], walk));
  }

  #value(value: Json, property: Property, key: string, path: Step[], walk: Walk): void {
    if (property.vocabulary) return this.#code(value, property.vocabulary, key, path, walk);
    if (property.range && isObject(value)) {
      if (path.length < LIMITS.nesting) return this.#record(value, property.range, path, walk);
      walk.problems.push({
        code: 'limit',
        path,
        message: `records nest deeper than the limit of ${LIMITS.nesting} levels`,
      });
      return;
    }
    const check = this.#checks.get(property) ?? remembered(this.#checks, property, () => valueCheck(property));
    const expected = check(value);
    this.#expect(
      expected && property.range ? `${expected} or a record of ${property.range.name}` : expected,
      key,
      value,
      path,
      walk,
    );
  }

  #code(value: Json, vocabulary: Vocabulary, key: string, path: Step[], walk: Walk): void {
    const code = typeof value === 'string' ? vocabulary.codes.get(value) : undefined;
    if (code && !code.deprecated) return;
    const expected = `a code of ${vocabulary.key}`;
    if (typeof value !== 'string') return this.#expect(expected, key, value, path, walk);
    if (code)
      walk.problems.push({
        code: 'deprecated-term',
        path,
        value,
        message: `${key}: the code ${value} is deprecated`,
        hint: code.replacedBy && `use ${code.replacedBy.code}`,
      });
    else if (PREFIXED.test(value) && !value.startsWith(`${vocabulary.iri}/`))
      walk.problems.push({
        code: 'extension',
        path,
        value,
        message: `${key}: ${value} is a code from another namespace`,
      });
    else
      walk.problems.push({
        code: 'invalid-code',
        path,
        value,
        expected,
        message: `${key}: expected ${expected}, found ${shown(value)}`,
        hint: this.#codes.suggest(vocabulary, value),
      });
  }
}

function isGiven(record: JsonObject, key: string): boolean {
  const value = Object.hasOwn(record, key) ? record[key] : undefined;
  return value !== undefined && !(Array.isArray(value) && value.length === 0);
}
