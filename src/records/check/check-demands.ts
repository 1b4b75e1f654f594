// Checks what a concept demands of a record as a whole: required and recommended fields, and rules.
import type { Step } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import type { Field } from '../../model/field-types.ts';
import { allFieldsOf } from '../../model/fields.ts';
import type { Concept } from '../../model/model.ts';
import { isObject, itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import type { Problem } from '../problem.ts';
import { RuleCheck } from './check-rules.ts';
import { valueCheck } from './check-value.ts';
import type { FieldIndex } from './field-index.ts';

function missing({ name, required }: Field, parent: Step[]): Problem {
  return {
    code: required ? 'missing-property' : 'missing-recommended',
    path: [...parent, name],
    expected: message('expected.value'),
    message: message(required ? 'record.required' : 'record.recommended', { key: name }),
  };
}

/** A rule says nothing useful about a value that is not even of its type. */
function isMalformed(value: Json | undefined, { multiple, types, nullable }: Field): boolean {
  if (value === undefined || (value === null && nullable)) {
    return false;
  }
  if (multiple && !Array.isArray(value)) {
    return true;
  }

  const check = valueCheck(types.map((type) => ({ ...type, constraints: [] })));
  return (multiple ? itemsOf(value) : [value]).some((item) => !isObject(item) && check(item));
}

export class DemandCheck {
  readonly #index: FieldIndex;
  readonly #wanted: { field: Field; atTop: Problem }[];
  readonly #rules: RuleCheck[];

  constructor(concept: Concept, index: FieldIndex, language: string) {
    const wanted = allFieldsOf(concept).filter(
      ({ required, recommended }) => required || recommended,
    );

    this.#index = index;
    // A column that a table lacks is missing from every row, so those share one problem.
    this.#wanted = wanted.map((field) => ({ field, atTop: Object.freeze(missing(field, [])) }));
    this.#rules = concept.rules.map((rule) => new RuleCheck(rule, index, language));
  }

  /** `hasFaults` says that something was found in the record's values. */
  check(record: JsonObject, path: Step[], problems: Problem[], hasFaults: boolean): void {
    for (const { field, atTop } of this.#wanted) {
      if (this.#index.valueOf(record, field) === undefined) {
        problems.push(path.length === 0 ? atTop : missing(field, path));
      }
    }

    for (const rule of this.#rules) {
      const problem = rule.problemIn(record, path);
      if (!problem) {
        continue;
      }

      const isMoot =
        hasFaults &&
        rule.fields.some((field) => isMalformed(this.#index.valueOf(record, field), field));
      if (!isMoot) {
        problems.push(problem);
      }
    }
  }
}
