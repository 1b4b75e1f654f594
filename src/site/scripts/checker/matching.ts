// Lets the reader say which field each column is, and what each faulty value stands for.
import type { MapSource } from '../../../source/system-schemas.ts';
import { element, find } from '../dom.ts';
import type { Choice, Correction, Matching } from './exchange.ts';

const columns = find('#columns');
const values = find('#values');

/** A longer list is typed into, with suggestions. */
const CHOICES_AT_MOST = 300;

const option = (value: string, label: string): HTMLElement => element('option', { value }, label);

function picker(name: string, choices: Choice[], unset: string, value: string): HTMLSelectElement {
  const select = element(
    'select',
    { name },
    option('', unset),
    ...choices.map(([id, label]) => option(id, label)),
  );

  select.value = value;
  return select;
}

function labelled(text: string, note: string, control: HTMLElement): HTMLElement {
  return element(
    'label',
    {},
    element('span', {}, element('bdi', {}, text), ' ', element('small', {}, note)),
    control,
  );
}

/** Its controls are made anew after every check, and the keyboard must not lose its place. */
function fill(section: HTMLElement, controls: HTMLElement[]): void {
  const focused = document.activeElement?.getAttribute('name');
  find('.matches', section).replaceChildren(...controls);
  section.hidden = controls.length === 0;
  [...section.querySelectorAll<HTMLElement>('[name]')]
    .find((control) => control.getAttribute('name') === focused)
    ?.focus();
}

function withColumn(map: MapSource, heading: string, field: string): MapSource {
  // A field comes from one column only.
  const others = Object.entries(map.columns ?? {}).map(
    ([other, id]) => [other, id === field ? null : id] as const,
  );
  return { ...map, columns: { ...Object.fromEntries(others), [heading]: field || null } };
}

function withCorrection(map: MapSource, { field, text }: Correction, value: string): MapSource {
  const others = Object.entries(map.codes?.[field] ?? {}).filter(([other]) => other !== text);
  return {
    ...map,
    codes: {
      ...map.codes,
      [field]: Object.fromEntries(value ? [...others, [text, value]] : others),
    },
  };
}

function correctionControl(
  { field, text }: Correction,
  { map, codes }: Matching,
): HTMLInputElement | HTMLSelectElement {
  const name = `value ${field} ${text}`;
  const corrected = map.codes?.[field] ?? {};
  const value = (Object.hasOwn(corrected, text) ? corrected[text] : undefined) ?? '';
  const choices = codes[field];
  if (choices && choices.length <= CHOICES_AT_MOST) {
    return picker(name, choices, values.dataset.unset ?? '', value);
  }

  const input = element('input', { name, value, autocomplete: 'off' });
  input.setAttribute('list', choices ? `codes-${field}` : '');
  return input;
}

export function hideMatching(): void {
  columns.hidden = true;
  values.hidden = true;
}

/** `change` is given what makes the next map from the present one. */
export function showMatching(
  matching: Matching,
  change: (edit: (map: MapSource) => MapSource) => void,
): void {
  const { map, fields, corrections, codes } = matching;
  const columnControls = Object.entries(map.columns ?? {}).map(([heading, field]) => {
    const select = picker(`column ${heading}`, fields, columns.dataset.unset ?? '', field ?? '');
    select.onchange = () => change((present) => withColumn(present, heading, select.value));
    return labelled(heading, '', select);
  });
  const valueControls = corrections.map((correction) => {
    const { label, text, count } = correction;
    const control = correctionControl(correction, matching);
    control.onchange = () =>
      change((present) => withCorrection(present, correction, control.value.trim()));
    return labelled(text, count > 0 ? `${label} × ${count}` : label, control);
  });
  const suggestions = Object.entries(codes)
    .filter(([, choices]) => choices.length > CHOICES_AT_MOST)
    .map(([field, choices]) =>
      element(
        'datalist',
        { id: `codes-${field}` },
        ...choices.map(([code, label]) => option(code, label)),
      ),
    );

  fill(columns, columnControls);
  fill(values, [...valueControls, ...suggestions]);
}
