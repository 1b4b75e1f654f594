// The lists of choices that a form's questions offer.
import { message, type Wording } from '../../messages/message.ts';
import type { Field } from '../../model/field-types.ts';
import { allowedValues } from '../../model/satisfiable.ts';
import { textIn } from '../../model/text.ts';
import { getOrCreate } from '../../source/collections.ts';
import { listedType } from '../workbook/template.ts';
import { choiceName } from './xpath.ts';

/** The choices of a list, each with its name and its label in any language. */
export type Choices = [name: string, label: (language: string) => Wording][];

function offeredBy(field: Field): string[] {
  const type = field.types.length === 1 ? listedType(field) : undefined;
  if (!type) {
    return [];
  }

  const codes = type.vocabulary?.codes;
  const values = (allowedValues(type) ?? [...(codes?.keys() ?? [])]).map(String);
  return values.filter((value) => !codes?.get(value)?.deprecated);
}

function labelOf({ vocabulary, datatype }: Field, value: string, language: string): Wording {
  const code = vocabulary?.codes.get(value);
  if (code) {
    return textIn(code.label, language);
  }

  return datatype === 'boolean' ? message(value === 'true' ? 'form.yes' : 'form.no') : value;
}

/** The lists of all of a model's forms. Fields that offer the same choices get the same list. */
export class ChoiceLists {
  readonly #byTypes = new Map<Field['types'], Choices>();
  readonly #byValues = new Map<string, Choices>();

  /** It is empty for a field that is typed in. */
  of(field: Field): Choices {
    const { vocabulary, datatype, types, multiple } = field;
    if (multiple && !vocabulary) {
      return [];
    }

    return getOrCreate(this.#byTypes, types, () => {
      const offered = offeredBy(field);
      const key = JSON.stringify([vocabulary?.key, datatype === 'boolean', offered]);
      return getOrCreate(this.#byValues, key, () =>
        offered.map((value): Choices[number] => [
          vocabulary ? choiceName(value) : value,
          (language) => labelOf(field, value, language),
        ]),
      );
    });
  }
}
