// Checks one record against its concept, and says what is wrong in words that tell what to do.
import type { Step } from '../../messages/diagnostic.ts';
import { message, type Message, type Wording } from '../../messages/message.ts';
import { didYouMean, shortList } from '../../messages/wording.ts';
import { PREFIXED_CODE } from '../../model/datatypes.ts';
import { requiredOf } from '../../model/fields.ts';
import type { Concept, Field, FieldDefinition, Model, Vocabulary } from '../../model/model.ts';
import { codeNamespace } from '../../model/urls.ts';
import { getOrCreate } from '../../source/collections.ts';
import { isObject, type Json, type JsonObject } from '../../source/json.ts';
import { LIMITS } from '../../source/limits.ts';
import { quotedValue, type Problem } from '../problem.ts';
import { fieldChecks, valueCheck, type FieldChecks } from './check-value.ts';
import { CodeReader } from './codes.ts';
import { FieldIndex, isGiven } from './field-index.ts';
import { isDefined, NO_TERMS, withContext, type DefinedTerms } from './inline-context.ts';

const PREFIXED = new RegExp(PREFIXED_CODE, 'u');
const KEY_HINTS_AT_MOST = 10_000;
const checkReference = valueCheck({ datatype: 'concept', constraints: [] });

/** The state of one walk through a record. */
interface Walk {
  problems: Problem[];
  /** The terms of the inline contexts in force. */
  defined: DefinedTerms;
}

function deprecation({ name, replacedBy }: Concept | FieldDefinition, path: Step[]): Problem {
  return {
    code: 'deprecated-term',
    path,
    message: message('record.deprecated', { name }),
    hint: replacedBy && message('record.useInstead', { name: replacedBy.name }),
  };
}

/** The key that a value stands under, past any list index. */
const keyAt = (path: Step[]): string => path.findLast((step) => typeof step === 'string') ?? '';

function unexpected(value: Json, expected: Wording, path: Step[]): Problem {
  const wording = message('record.unexpected', {
    key: keyAt(path),
    expected,
    found: quotedValue(value),
  });
  return { code: 'invalid-value', path, value, expected, message: wording };
}

function wrongType({ type }: JsonObject, { family }: Concept, path: Step[]): Problem {
  const names = family.map(({ name }) => name);
  const expected = shortList(names);
  return {
    code: 'wrong-type',
    path: [...path, 'type'],
    value: type,
    expected,
    message: message('record.unexpected', { key: 'type', expected, found: quotedValue(type) }),
    hint: didYouMean(type, names),
  };
}

/** Gives the strict JSON Schema's verdict. A test holds the two together. */
export class RecordChecker {
  readonly #model: Model;
  readonly #index: FieldIndex;
  readonly #codes: CodeReader;
  readonly #required: Map<Concept, Field[]>;
  readonly #checks = new Map<FieldDefinition, FieldChecks>();
  readonly #keyHints = new Map<string, Message | undefined>();

  constructor(model: Model, index = new FieldIndex(model), codes = new CodeReader(model)) {
    this.#model = model;
    this.#index = index;
    this.#codes = codes;
    this.#required = new Map(
      [...model.concepts.values()].map((concept) => [concept, requiredOf(concept)]),
    );
  }

  /** Without `concept`, the record's `type` must name one. */
  check(record: Json, concept?: Concept, outerContext?: Json): Problem[] {
    if (!isObject(record)) {
      const wording = message('record.notObject', { found: quotedValue(record) });
      return [
        {
          code: 'invalid-value',
          path: [],
          value: record,
          expected: message('expected.object'),
          message: wording,
        },
      ];
    }

    const walk: Walk = { problems: [], defined: withContext(NO_TERMS, outerContext) };
    const known = concept ?? this.#index.namedConcept(record);
    if (known) {
      this.#checkRecord(record, known, [], walk);
    } else {
      this.#checkUnknownConcept(record, {
        ...walk,
        defined: withContext(walk.defined, record['@context']),
      });
    }

    return walk.problems;
  }

  #checkUnknownConcept(record: JsonObject, walk: Walk): void {
    const { type } = record;
    if (type === undefined) {
      walk.problems.push({ code: 'wrong-type', path: [], message: message('record.noType') });
    } else if (typeof type === 'string' && isDefined(type, walk.defined)) {
      walk.problems.push({
        code: 'extension',
        path: ['type'],
        value: type,
        message: message('record.ownConcept', { type }),
      });
      this.#checkMembers(record, undefined, [], walk);
    } else {
      const names = [...this.#model.concepts.values()].map(({ name }) => name);
      walk.problems.push({
        code: 'wrong-type',
        path: ['type'],
        value: type,
        expected: message('expected.anyConcept'),
        message: message('record.notConcept', { found: quotedValue(type) }),
        hint: didYouMean(type, names),
      });
    }
  }

  #conceptOf(record: JsonObject, expected: Concept, isEmbedded: boolean): Concept | undefined {
    if (record.type === undefined) {
      return isEmbedded ? this.#index.closestConcept(record, expected) : expected;
    }

    const named = this.#index.namedConcept(record);
    return named && expected.family.includes(named) ? named : undefined;
  }

  #checkRecord(record: JsonObject, expected: Concept, path: Step[], outer: Walk): void {
    const context = record['@context'];
    const walk =
      context === undefined ? outer : { ...outer, defined: withContext(outer.defined, context) };
    const concept = this.#conceptOf(record, expected, path.length > 0);
    if (!concept) {
      walk.problems.push(wrongType(record, expected, path));
      return;
    }

    if (concept.deprecated) {
      walk.problems.push(deprecation(concept, path));
    }

    this.#checkMembers(record, concept, path, walk);

    for (const field of this.#required.get(concept) ?? []) {
      if (isGiven(record, field)) {
        continue;
      }

      walk.problems.push({
        code: 'missing-property',
        path: [...path, field.name],
        expected: message('expected.value'),
        message: message('record.required', { key: field.name }),
      });
    }
  }

  #checkMembers(
    record: JsonObject,
    concept: Concept | undefined,
    parent: Step[],
    walk: Walk,
  ): void {
    const fields = concept ? this.#index.fieldsByKey(concept) : this.#index.shared;

    for (const key in record) {
      const value = record[key];
      if (value === undefined || key === '@context' || key === 'type') {
        continue;
      }

      const field = fields.get(key);
      const path = [...parent, key];
      if (key === 'id') {
        const expected = checkReference(value);
        if (expected) {
          walk.problems.push(unexpected(value, expected, path));
        }
      } else if (!field) {
        walk.problems.push(this.#unknownKey(value, concept, path, walk));
      } else if (key !== field.name && Object.hasOwn(record, field.name)) {
        walk.problems.push({
          code: 'alias-conflict',
          path,
          value,
          message: message('record.aliasTwice', { key, name: field.name }),
        });
      } else {
        this.#checkField(value, field, path, walk);
      }
    }
  }

  #hintForKey(key: string, concept: Concept | undefined): Message | undefined {
    const subtype = concept?.family.find((member) => this.#index.fieldsByKey(member).has(key));
    if (subtype) {
      return message('record.subtypeHasIt', { subtype: subtype.name });
    }

    const fields = concept ? this.#index.fieldsByKey(concept) : this.#index.shared;
    return didYouMean(key, [...fields.keys(), 'id', 'type']);
  }

  #unknownKey(value: Json, concept: Concept | undefined, path: Step[], walk: Walk): Problem {
    const key = keyAt(path);
    if (isDefined(key, walk.defined)) {
      return { code: 'extension', path, value, message: message('record.ownKey', { key }) };
    }

    if (this.#keyHints.size > KEY_HINTS_AT_MOST) {
      this.#keyHints.clear();
    }

    const owner = concept?.name ?? message('record.theVocabulary');
    return {
      code: 'unknown-property',
      path,
      value,
      expected: message('expected.property', { concept: owner }),
      message: message('record.unknownKey', { key: quotedValue(key), concept: owner }),
      hint: getOrCreate(this.#keyHints, `${concept?.name} ${key}`, () =>
        this.#hintForKey(key, concept),
      ),
    };
  }

  #checksOf(field: FieldDefinition): FieldChecks {
    return this.#checks.get(field) ?? getOrCreate(this.#checks, field, () => fieldChecks(field));
  }

  #checkField(value: Json, field: FieldDefinition, path: Step[], walk: Walk): void {
    if (field.deprecated) {
      walk.problems.push(deprecation(field, path));
    }
    if (!field.multiple) {
      this.#checkValue(value, field, path, walk);
      return;
    }

    const expected = this.#checksOf(field).list(value);
    if (expected) {
      walk.problems.push(unexpected(value, expected, path));
    }
    if (Array.isArray(value)) {
      value.forEach((item, index) => this.#checkValue(item, field, [...path, index], walk));
    }
  }

  #checkValue(value: Json, field: FieldDefinition, path: Step[], walk: Walk): void {
    const { vocabulary, range } = field;
    if (vocabulary) {
      const problem = this.#codeProblem(value, vocabulary, path);
      if (problem) {
        walk.problems.push(problem);
      }
    } else if (!range || !isObject(value)) {
      const expected = this.#checksOf(field).value(value);
      if (expected) {
        walk.problems.push(unexpected(value, expected, path));
      }
    } else if (path.length < LIMITS.nesting) {
      this.#checkRecord(value, range, path, walk);
    } else {
      walk.problems.push({
        code: 'limit',
        path,
        message: message('record.tooDeep', { limit: LIMITS.nesting }),
      });
    }
  }

  #codeProblem(value: Json, vocabulary: Vocabulary, path: Step[]): Problem | undefined {
    const code = typeof value === 'string' ? vocabulary.codes.get(value) : undefined;
    if (code && !code.deprecated) {
      return undefined;
    }

    const problem = unexpected(
      value,
      message('expected.code', { vocabulary: vocabulary.key }),
      path,
    );
    if (typeof value !== 'string') {
      return problem;
    }

    const named = { key: keyAt(path), code: value };
    if (code) {
      const hint = code.replacedBy && message('record.useInstead', { name: code.replacedBy.code });
      return {
        code: 'deprecated-term',
        path,
        value,
        message: message('record.deprecatedCode', named),
        hint,
      };
    }
    if (PREFIXED.test(value) && !value.startsWith(codeNamespace(vocabulary))) {
      return { code: 'extension', path, value, message: message('record.foreignCode', named) };
    }

    return { ...problem, code: 'invalid-code', hint: this.#codes.suggest(vocabulary, value) };
  }
}
