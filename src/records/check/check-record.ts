// Checks one record against its concept, and says what is wrong in words that tell what to do.
import type { Step } from '../../messages/diagnostic.ts';
import { message, type Wording } from '../../messages/message.ts';
import { isPrefixedCode } from '../../model/datatypes.ts';
import { membersOf } from '../../model/dictionaries.ts';
import type { Dictionary, FieldDefinition } from '../../model/field-types.ts';
import { constraintsOf, embeddableIn } from '../../model/fields.ts';
import type { Concept, Model, Vocabulary } from '../../model/model.ts';
import { getOrCreate } from '../../source/collections.ts';
import { childOf, isObject, type Json, type JsonObject } from '../../source/json.ts';
import { LIMITS } from '../../source/limits.ts';
import { isError, quotedValue, type Problem } from '../problem.ts';
import { DemandCheck } from './check-demands.ts';
import { fieldChecks, valueCheck, type FieldChecks } from './check-value.ts';
import { CodeReader } from './codes.ts';
import { FieldIndex } from './field-index.ts';
import { NO_TERMS, withContext, type DefinedTerms } from './inline-context.ts';
import { unknownConcept } from './unknown-concept.ts';
import { UnknownKeys } from './unknown-keys.ts';
import { deprecation, keyAt, unexpected, wrongType } from './value-problems.ts';

const checkIdentifier = valueCheck([{ datatype: 'identifier', constraints: [] }]);

/** The state of one walk through a record. */
interface Walk {
  problems: Problem[];
  /** The terms of the inline contexts in force. */
  defined: DefinedTerms;
}

/** Gives the strict JSON Schema's verdict, and that of the rules which it cannot state. */
export class RecordChecker {
  readonly index: FieldIndex;
  readonly #model: Model;
  readonly #language: string;
  readonly #demands = new Map<Concept, DemandCheck>();
  readonly #codes: CodeReader;
  readonly #checks = new Map<FieldDefinition, FieldChecks>();
  readonly #unknownKeys: UnknownKeys;
  /** Counted apart from paths, which start anew where a concept is only tried. */
  #depth = 0;

  /** `language` is that of the labels and the rules' own messages in problems. */
  constructor(model: Model, language = 'en', codes = new CodeReader(model, language)) {
    this.index = new FieldIndex(model, (record, concept) => this.#countErrors(record, concept));
    this.#model = model;
    this.#unknownKeys = new UnknownKeys(model, this.index);
    this.#language = language;
    this.#codes = codes;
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
    const known = this.index.conceptOf(record, concept);
    this.index.forgetTries();
    if (known) {
      this.#checkRecord(record, known, concept?.family ?? [known], [], walk);
    } else {
      const defined = withContext(walk.defined, record['@context']);
      const problem = unknownConcept(record, this.#model, this.index, defined);
      walk.problems.push(problem);
      if (problem.code === 'extension') {
        this.#checkMembers(record, undefined, [], { ...walk, defined });
      }
    }

    return walk.problems;
  }

  /** Unknown keys have been counted by then, and may be extensions. */
  #countErrors(record: JsonObject, concept: Concept): number {
    const walk: Walk = { problems: [], defined: NO_TERMS };
    this.#checkRecord(record, concept, [concept], [], walk);
    return walk.problems.filter(
      (problem) =>
        isError(problem, true) && (problem.code !== 'unknown-property' || problem.path.length > 1),
    ).length;
  }

  /** `family` are the concepts that its type may name. */
  #checkRecord(
    record: JsonObject,
    concept: Concept,
    family: Concept[],
    path: Step[],
    outer: Walk,
  ): void {
    const { problems } = outer;
    const type = this.index.valueAt(record, concept.typeKey);
    if (type !== undefined && this.index.conceptNamed(type, concept.typeKey) !== concept) {
      problems.push(wrongType(type, family, [...path, concept.typeKey]));
      return;
    }

    const context = record['@context'];
    const walk =
      context === undefined ? outer : { ...outer, defined: withContext(outer.defined, context) };
    const earlierProblems = problems.length;
    if (concept.deprecated) {
      problems.push(deprecation(concept, path));
    }

    this.#checkMembers(record, concept, path, walk);

    const demands = getOrCreate(
      this.#demands,
      concept,
      () => new DemandCheck(concept, this.index, this.#language),
    );

    demands.check(record, path, problems, problems.length > earlierProblems);
  }

  #checkMembers(
    record: JsonObject,
    concept: Concept | undefined,
    parent: Step[],
    walk: Walk,
  ): void {
    const fields = concept ? this.index.fieldsByKey(concept) : this.index.shared;

    for (const key in record) {
      const value = record[key];
      if (value === undefined || (value === null && this.index.allowNull) || key === '@context') {
        continue;
      }

      const field = fields.get(key);
      const path = [...parent, key];
      if (!field) {
        this.#checkOtherKey(value, concept, path, walk);
      } else if (key !== field.name && this.index.valueAt(record, field.name) !== undefined) {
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

  /** A key that is no field: the record's id or type, or one that the concept does not know. */
  #checkOtherKey(value: Json, concept: Concept | undefined, path: Step[], walk: Walk): void {
    const key = keyAt(path);
    const refined = concept?.recordKeys.find(({ name }) => name === key);
    const isId = key === (concept?.idKey ?? 'id');

    if (isId || key === (concept?.typeKey ?? 'type')) {
      const expected =
        (isId ? checkIdentifier(value) : undefined) ??
        (refined && this.#checksOf(refined).value(value));
      if (expected) {
        walk.problems.push(unexpected(value, expected, path));
      }
    } else if (!concept?.open) {
      walk.problems.push(this.#unknownKeys.problemOf(value, concept, path, walk.defined));
    }
  }

  #checksOf(field: FieldDefinition): FieldChecks {
    return getOrCreate(this.#checks, field, () => fieldChecks(field));
  }

  #checkField(value: Json, field: FieldDefinition, path: Step[], walk: Walk): void {
    if (field.deprecated) {
      walk.problems.push(deprecation(field, path));
    }
    if (value === null && field.nullable) {
      return;
    }
    if (!field.multiple) {
      this.#checkValue(value, field, path, walk);
      return;
    }

    if (field.dictionary) {
      this.#checkDictionary(value, field, field.dictionary, path, walk);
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

  #checkDictionary(
    value: Json,
    field: FieldDefinition,
    { key }: Dictionary,
    path: Step[],
    walk: Walk,
  ): void {
    const entries = membersOf(value, field);
    const expected = isObject(value)
      ? this.#checksOf(field).list(entries.map(([, record]) => record))
      : message('expected.dictionary', { key });
    if (expected) {
      walk.problems.push(unexpected(value, expected, path));
    }

    for (const [step, record] of isObject(value) ? entries : []) {
      const own = childOf(record, key);
      if ((typeof own === 'string' || typeof own === 'number') && String(own) !== step) {
        walk.problems.push(unexpected(own, quotedValue(step), [...path, step, key]));
      }

      this.#checkValue(record, field, [...path, step], walk);
    }
  }

  #checkValue(value: Json, field: FieldDefinition, path: Step[], walk: Walk): void {
    const checks = this.#checksOf(field);
    const expected = checks.value(value);

    if (expected && checks.embeds && isObject(value)) {
      this.#checkEmbedded(value, field, path, walk);
    } else if (checks.vocabulary && typeof value === 'string') {
      const problem = this.#codeProblem(value, expected, checks.vocabulary, field, path);
      if (problem) {
        walk.problems.push(problem);
      }
    } else if (expected) {
      walk.problems.push(unexpected(value, expected, path));
    }
  }

  #checkEmbedded(record: JsonObject, field: FieldDefinition, path: Step[], walk: Walk): void {
    if (this.#depth >= LIMITS.nesting || path.length >= LIMITS.nesting) {
      walk.problems.push({
        code: 'limit',
        path,
        message: message('record.tooDeep', { limit: LIMITS.nesting }),
      });
      return;
    }

    this.#depth++;
    const concept = this.index.embeddedConcept(record, field);
    if (concept) {
      this.#checkRecord(record, concept, embeddableIn(field), path, walk);
    }

    this.#depth--;
  }

  /** `expected` is what the check of the value gave. */
  #codeProblem(
    text: string,
    expected: Wording | undefined,
    vocabulary: Vocabulary,
    field: FieldDefinition,
    path: Step[],
  ): Problem | undefined {
    const code = vocabulary.codes.get(text);
    if (!expected && !code?.deprecated) {
      return undefined;
    }

    const about = { path, value: text };
    const named = { key: keyAt(path), code: text };
    if (!expected) {
      const hint = code?.replacedBy && message('record.useInstead', { name: code.replacedBy.code });
      return {
        code: 'deprecated-term',
        ...about,
        message: message('record.deprecatedCode', named),
        hint,
      };
    }

    // Where the codes are listed, none from elsewhere is an extension, and no other is worth
    // suggesting.
    const [listing] = constraintsOf(field).filter(({ kind }) => kind.suitsCodes);
    if (listing && field.vocabulary) {
      return {
        ...unexpected(text, code ? expected : listing.kind.wording(listing.limit, 'string'), path),
        code: 'invalid-code',
      };
    }
    if (!field.vocabulary) {
      return unexpected(text, expected, path);
    }
    if (
      this.#model.settings.allowExtensions &&
      vocabulary.allowExtensions &&
      isPrefixedCode(text) &&
      !text.startsWith(vocabulary.codeNamespace)
    ) {
      return { code: 'extension', ...about, message: message('record.foreignCode', named) };
    }

    return {
      ...unexpected(text, expected, path),
      code: 'invalid-code',
      hint: this.#codes.suggest(vocabulary, text),
    };
  }
}
