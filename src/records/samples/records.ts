// Makes up valid records, for pages without an example and for the counter-examples of `diff`.
import type { Field, Rule } from '../../model/field-types.ts';
import {
  allFieldsOf,
  constraintsOf,
  embeddableIn,
  fieldsOfRule,
  rangesOf,
  requiredOf,
} from '../../model/fields.ts';
import { typeNameOf, type Concept, type Model } from '../../model/model.ts';
import { defaultText } from '../../model/text.ts';
import { getOrCreate } from '../../source/collections.ts';
import { itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import { RecordChecker } from '../check/check-record.ts';
import { isError, type Problem } from '../problem.ts';
import { isUnusual, likelyValues } from './likely-values.ts';
import { sampleValues, valuesAround } from './values.ts';

const FIELDS_SHOWN = 8;
const FIELDS_SHOWN_EMBEDDED = 3;
const RECORDS_EMBEDDED = 2;
const VALUES_A_FIELD = 8;
const RECORDS_TRIED = 5000;

/** Text that must have some form or length would only look odd. */
const canBeMadeUp = (field: Field): boolean =>
  !field.deprecated &&
  constraintsOf(field).every(({ kind }) => kind.key !== 'pattern' && kind.bound?.of !== 'length');

function* combinations(
  base: JsonObject,
  choices: [key: string, values: Json[]][],
): Generator<JsonObject> {
  const [first, ...others] = choices;
  if (!first) {
    yield base;
    return;
  }

  const [key, values] = first;
  for (const record of combinations(base, others)) {
    const without = Object.fromEntries(Object.entries(record).filter(([own]) => own !== key));
    yield without;
    for (const value of values) {
      yield { ...without, [key]: value };
    }
  }
}

export class SampleRecords {
  readonly #checker: RecordChecker;
  readonly #least = new Map<Concept, JsonObject>();

  constructor(model: Model) {
    this.#checker = new RecordChecker(model);
  }

  #errors(record: JsonObject, concept: Concept): Problem[] {
    return this.#checker.check(record, concept).filter((problem) => isError(problem, true));
  }

  isValid(record: JsonObject, concept: Concept): boolean {
    return this.#errors(record, concept).length === 0;
  }

  /** The sample values that are valid in themselves. */
  #valuesOf(field: Field, concept: Concept, given: Json[] = []): Json[] {
    const isOfField = ({ path, code }: Problem): boolean =>
      path[0] === field.name && (code !== 'broken-rule' || path.length > 1);
    const values = sampleValues(
      field,
      field.name === concept.typeKey ? [typeNameOf(concept)] : given,
    );
    const distinct = [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
    const valid: Json[] = [];
    for (const value of distinct) {
      if (valid.length === VALUES_A_FIELD) {
        break;
      }
      if (!this.#errors({ [field.name]: value }, concept).some(isOfField)) {
        valid.push(value);
      }
    }

    return valid;
  }

  /**
   * The first record that passes a test, among those that differ from `base` in the fields of some
   * rules.
   */
  find(
    base: JsonObject,
    concept: Concept,
    rules: Rule[],
    passes: (record: JsonObject) => boolean,
  ): JsonObject | undefined {
    const names = new Set(rules.flatMap(fieldsOfRule).map(({ name }) => name));
    const choices = allFieldsOf(concept)
      .filter(({ name }) => names.has(name))
      .map((field): [string, Json[]] => {
        const around = rules.flatMap(({ when, then }) => [
          ...valuesAround(when, field.name),
          ...valuesAround(then, field.name),
        ]);
        return [field.name, this.#valuesOf(field, concept, around)];
      });

    let tried = 0;
    for (const record of combinations(base, choices)) {
      tried++;
      if (passes(record)) {
        return record;
      }
      if (tried >= RECORDS_TRIED) {
        break;
      }
    }

    return undefined;
  }

  /**
   * The record with the fewest changes that keep it to its concept's rules, as far as that can be
   * done.
   */
  mended(record: JsonObject, concept: Concept, keep?: string): JsonObject {
    const broken = new Set(this.#errors(record, concept).map(({ rule }) => rule));
    const rules = concept.rules.filter(({ id }) => broken.has(id));
    const passes = (other: JsonObject): boolean =>
      (keep === undefined || other[keep] === record[keep]) && this.isValid(other, concept);
    if (rules.length === 0) {
      return record;
    }

    return (
      this.find(record, concept, rules, passes) ??
      this.find(record, concept, concept.rules, passes) ??
      record
    );
  }

  /** The smallest record of a concept: what it requires, from its example where it has one. */
  least(concept: Concept): JsonObject {
    return getOrCreate(this.#least, concept, () => {
      const [example] = concept.examples;
      const entries = requiredOf(concept).map((field) => [
        field.name,
        example?.[field.name] ?? this.#valuesOf(field, concept)[0],
      ]);
      return this.mended(Object.fromEntries(entries) as JsonObject, concept);
    });
  }

  /** Free text and links that say nothing of the field are left out, unless they are required. */
  #likelyValue(field: Field, concept: Concept): Json | undefined {
    const likely = likelyValues(field, concept);
    const [value] = this.#valuesOf(field, concept, likely);
    const isTelling =
      field.vocabulary !== undefined ||
      !['string', 'uri', 'concept', 'identifier', 'json', 'union'].includes(field.datatype) ||
      itemsOf(value).some((item) => likely.includes(item));
    if (isTelling) {
      return value;
    }

    return field.required
      ? this.#valuesOf(
          field,
          concept,
          rangesOf(field).length > 0 ? [] : [defaultText(field.label)],
        )[0]
      : undefined;
  }

  #embeddedValue(field: Field, concept: Concept): Json | undefined {
    const family = embeddableIn(field);
    const member = family.find(({ source }) => !source.abstract);
    const record = member && !field.dictionary ? this.madeUp(member, true) : undefined;
    if (!member || !record || Object.keys(record).length === 0) {
      return undefined;
    }

    const typed = family.length > 1 ? { [member.typeKey]: typeNameOf(member), ...record } : record;
    const value = field.multiple ? [typed] : typed;
    return this.#errors({ [field.name]: value }, concept).some(({ path }) => path[0] === field.name)
      ? undefined
      : value;
  }

  /**
   * An example for a concept whose source has none, unless it requires something that cannot be
   * made up.
   */
  madeUp(concept: Concept, isEmbedded = false): JsonObject | undefined {
    if (concept.source.abstract || !requiredOf(concept).every(canBeMadeUp)) {
      return undefined;
    }

    const shown: JsonObject = {};
    let embeddingsLeft = isEmbedded ? 0 : RECORDS_EMBEDDED;
    for (const field of concept.fields.filter(canBeMadeUp)) {
      const hasRoom =
        Object.keys(shown).length < (isEmbedded ? FIELDS_SHOWN_EMBEDDED : FIELDS_SHOWN);
      if ((!hasRoom && !field.required) || isUnusual(field)) {
        continue;
      }

      const embedded = embeddingsLeft > 0 ? this.#embeddedValue(field, concept) : undefined;
      const value = embedded ?? this.#likelyValue(field, concept);
      embeddingsLeft -= Number(embedded !== undefined);
      if (value !== undefined) {
        shown[field.name] = value;
      }
    }

    // The likely values may break a rule that no small change mends.
    return [{ ...shown, ...this.least(concept), ...shown }, this.least(concept)]
      .map((record) => this.mended(record, concept))
      .find((record) => this.isValid(record, concept));
  }
}
