// The reading options of the page's form.
import type { ReadOptions } from '../../../records/read/entries.ts';
import { getOrCreate } from '../../../source/collections.ts';
import type { MapSource } from '../../../source/system-schemas.ts';
import { fieldsOf, find } from '../dom.ts';

export const form = find<HTMLFormElement>('#checker');

const control = (name: string): HTMLInputElement | HTMLSelectElement | null =>
  form.querySelector(`[name=${name}]`);

/** What the controls held before a map filled them in. */
const replaced = new Map<string, string>();

export function chosenOptions(): ReadOptions & { fromVersion?: string } {
  const chosen = fieldsOf(form);
  return {
    ...chosen,
    complete: 'complete' in chosen,
    strict: 'strict' in chosen,
    missing: chosen.missing?.split(';').map((mark) => mark.trim()),
    language: form.dataset.language,
    inBrowser: true,
  };
}

const sheetPicker = find<HTMLSelectElement>('[name=sheet]', form);

function addChoice(select: HTMLSelectElement, value: string): void {
  if (![...select.options].some((option) => option.value === value)) {
    select.add(new Option(value, value));
  }
}

/** The choice of a sheet is shown only where there is one to make. */
export function offerSheets(names: string[]): void {
  for (const name of names) {
    addChoice(sheetPicker, name);
  }

  find('label:has([name=sheet])', form).hidden = sheetPicker.length <= 2 && !sheetPicker.value;
}

export function forgetSheets(): void {
  // The first choice leaves it to the file.
  sheetPicker.length = 1;
  offerSheets([]);
}

/** Moves a map's options into the form, where the reader sees them, and gives the rest. */
export function takeOptions(map: MapSource): MapSource {
  const { concept, records, columns, codes, profile, encoding, sheet } = map;
  const options = {
    concept,
    profile,
    encoding,
    sheet,
    missing:
      map.missing && [...new Set([...(chosenOptions().missing ?? []), ...map.missing])].join('; '),
    dateOrder: map.date_order,
    decimalMark: map.decimal_mark,
    utcOffset: map.utc_offset,
  };

  for (const [name, value] of Object.entries(options)) {
    const input = control(name);
    // What the reader chose was used for the check, and stays.
    if (input && value !== undefined && (input.value === '' || name === 'missing')) {
      getOrCreate(replaced, name, () => input.value);
      // A map may name an encoding or a sheet that the page does not list.
      if (input instanceof HTMLSelectElement) {
        addChoice(input, value);
      }

      input.value = value;
    }
  }

  return { concept, records, columns, codes };
}

/** The next file must not be read by what was guessed for the last. */
export function restoreOptions(): void {
  for (const [name, value] of replaced) {
    Object.assign(control(name) ?? {}, { value });
  }

  replaced.clear();
}

export const keepOption = (name: string): void => void replaced.delete(name);
