// Reads the constraints of a slot, or of a test in a rule. One that cannot apply is left out, as in
// LinkML.
import { at } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { messageOf } from '../../messages/refusal.ts';
import { unlessEmpty } from '../collections.ts';
import type { CONSTRAINT_KEYS, ValueSource } from '../field-schemas.ts';
import { plainJson } from '../json.ts';
import { flagOf, textOf, type Keys } from './element.ts';
import type { Codes } from './enums.ts';
import { InducedSlot } from './inheritance.ts';
import { interpolated, portablePattern } from './patterns.ts';
import type { SchemaTranslation } from './translation.ts';
import type { PlainType } from './types.ts';

/** What a slot takes, as far as its constraints depend on it. */
export interface Taken {
  types: string[];
  codes?: Codes;
  isMultiple: boolean;
  /** A concept among its types may be given by reference. */
  takesReferences: boolean;
}

export type Constraints = Pick<ValueSource, keyof typeof CONSTRAINT_KEYS>;

const NCNAME = '^[a-zA-Z_][\\w.-]*$';
const TEXT_TYPES = ['string', 'uri', 'date', 'datetime', 'time'];

const takesNumbers = ({ types }: Taken): boolean =>
  types.includes('integer') || types.includes('decimal');

function patternIn(keys: Keys, translation: SchemaTranslation): string | undefined {
  const key =
    keys instanceof InducedSlot
      ? keys.nearerOf('structured_pattern', 'pattern')
      : ['structured_pattern', 'pattern'].find((one) => keys.from(one));
  const giver = key === undefined ? undefined : keys.from(key);
  if (!giver || key === undefined) {
    return undefined;
  }

  const structured = key === 'pattern' ? undefined : giver.child(key);
  structured?.markRead();
  const python = structured
    ? interpolated(structured.text('syntax') ?? '', translation.settings)
    : (giver.text(key) ?? '');

  try {
    return portablePattern(python) || undefined;
  } catch (error) {
    translation.report(
      'not-supported',
      at(giver.origin, key),
      message('linkml.badPattern', { reason: messageOf(error) }),
    );
    return undefined;
  }
}

const ORDERED_TYPES = ['integer', 'decimal', 'date', 'datetime', 'time'];
const BOUND_FORMS: Record<string, RegExp> = {
  date: /^\d{4}-\d\d-\d\d$/,
  datetime: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/,
};

/** The texts that can bound what a slot takes, the lowest first. */
function usableBounds(texts: string[], taken: Taken): (number | string)[] {
  if (takesNumbers(taken)) {
    const numbers = texts.map(Number).filter(Number.isFinite);
    return numbers.sort((a, b) => a - b);
  }

  const form = BOUND_FORMS[taken.types.join()];
  return texts.filter((text) => form?.test(text)).sort((a, b) => Date.parse(a) - Date.parse(b));
}

/** Of several bounds, the tightest holds. One that cannot be kept adds its key to `unsupported`. */
function boundIn(
  keys: Keys,
  key: 'minimum_value' | 'maximum_value',
  taken: Taken,
  unsupported: string[],
): number | string | undefined {
  const givers = keys instanceof InducedSlot ? keys.allFrom(key) : [keys.from(key) ?? []].flat();
  const texts = givers.flatMap((giver) => giver.text(key) ?? []);
  const bounds = usableBounds(texts, taken);
  if (bounds.length < texts.length && taken.types.some((type) => ORDERED_TYPES.includes(type))) {
    unsupported.push(key);
  }

  return bounds.at(key === 'minimum_value' ? -1 : 0);
}

/** The value of an expression that is only a constant, such as `False` or `'open'`. */
function constantIn(expression: string): string | undefined {
  const [, quoted, other] =
    /^\s*(?:["']([^"']*)["']|(true|false|-?\d+(?:\.\d+)?))\s*$/i.exec(expression) ?? [];
  return quoted ?? other?.toLowerCase();
}

function canBe(value: string, { types, codes }: Taken): boolean {
  const fits: Record<string, boolean> = {
    string: !codes || codes.isOpen || codes.codes.includes(value),
    uri: URL.canParse(value),
    date: /^\d{4}-\d\d-\d\d$/.test(value),
    integer: /^-?\d+$/.test(value),
    decimal: Number.isFinite(Number(value)),
    boolean: /^(true|false)$/i.test(value),
  };
  return value !== '' && types.some((type) => fits[type]);
}

/** Adds each key that it cannot carry over to `unsupported`. */
function choicesIn(keys: Keys, taken: Taken, unsupported: string[]): Constraints {
  const listed = keys.from('equals_string_in')?.texts('equals_string_in');
  const codes = taken.types.includes('string')
    ? listed?.filter((value) => canBe(value, taken))
    : undefined;
  const choices: Constraints = { codes: unlessEmpty(codes ?? []) };
  if (listed && !choices.codes) {
    unsupported.push('equals_string_in');
  }

  for (const key of ['equals_expression', 'equals_number', 'equals_string']) {
    const text = textOf(keys, key);
    const value = key === 'equals_expression' && text !== undefined ? constantIn(text) : text;
    if (value !== undefined && canBe(value, taken)) {
      choices.equals = value;
    } else if (text !== undefined) {
      unsupported.push(key);
    }
  }

  return choices;
}

function listConstraintsIn(keys: Keys, unsupported: string[]): Constraints {
  const countOf = (key: string): number | undefined =>
    keys.from(key)?.number(key) ?? keys.from('exact_cardinality')?.number('exact_cardinality');
  const most = countOf('maximum_cardinality');
  if (most === 0) {
    unsupported.push('maximum_cardinality');
  }

  return {
    min_items: countOf('minimum_cardinality') || undefined,
    max_items: most || undefined,
    unique_items: flagOf(keys, 'list_elements_unique') || undefined,
  };
}

function ownConstraints(
  keys: Keys,
  taken: Taken,
  translation: SchemaTranslation,
  unsupported: string[],
): Constraints {
  const { types, codes, takesReferences, isMultiple } = taken;
  const pattern = patternIn(keys, translation);
  const takesText =
    takesReferences ||
    types.some((type) => TEXT_TYPES.includes(type) && !(codes && type === 'string'));
  const matching =
    pattern && codes
      ? codes.codes.filter((code) => new RegExp(pattern, 'u').test(code))
      : undefined;
  const lists = listConstraintsIn(keys, unsupported);

  return plainJson({
    pattern: takesText ? pattern : undefined,
    codes: matching?.length === codes?.codes.length ? undefined : unlessEmpty(matching ?? []),
    minimum: boundIn(keys, 'minimum_value', taken, unsupported),
    maximum: boundIn(keys, 'maximum_value', taken, unsupported),
    ...plainJson(choicesIn(keys, taken, unsupported)),
    ...(isMultiple && lists),
  });
}

/** `layers` are the slot and then its type, which gives way to it. */
export function constraintsOfLayers(
  layers: Keys[],
  taken: Taken,
  translation: SchemaTranslation,
): { constraints: Constraints; unsupported: [Keys, string][] } {
  const constraints: Constraints = {};
  const unsupported: [Keys, string][] = [];

  for (const keys of layers.toReversed()) {
    const lost: string[] = [];
    Object.assign(constraints, ownConstraints(keys, taken, translation, lost));
    unsupported.push(...lost.map((key): [Keys, string] => [keys, key]));
  }

  return { constraints, unsupported };
}

export const impliedBy = (type: PlainType | undefined): Constraints =>
  type?.builtIn === 'ncname' ? { pattern: NCNAME } : {};
