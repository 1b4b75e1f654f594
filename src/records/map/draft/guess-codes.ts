// Guesses what the values of a column stand for.
import type { FieldDefinition } from '../../../model/field-types.ts';
import type { Code, Vocabulary } from '../../../model/model.ts';
import { withFewest } from '../../../source/collections.ts';
import { folded } from '../../../source/folding.ts';
import type { CodeReader } from '../../check/codes.ts';
import { looksMissing } from '../../read/tables/cell-marks.ts';
import { LIST_SEPARATOR } from '../../read/tables/cells.ts';
import { trimmed } from '../../read/tables/grid.ts';
import type { SampledColumn } from './samples.ts';

/** The values that say something, which leaves out marks such as N/A. */
export const meantValues = ({ values }: SampledColumn): string[] =>
  [...values].filter((text) => !looksMissing(text));

/** The one code that starts with some text, by its code or else by its label in one language. */
function byStart(texts: string[], vocabulary: Vocabulary): Map<string, string> {
  const codes = [...vocabulary.codes.values()].filter(({ deprecated }) => !deprecated);
  const languages = new Set(codes.flatMap(({ label }) => Object.keys(label)));
  const namers = [
    ({ code }: Code): string => code,
    ...[...languages].map(
      (language) =>
        ({ label }: Code): string =>
          label[language] ?? '',
    ),
  ];

  const attempts = namers.map((nameOf) => {
    const pairs = texts.flatMap((text) => {
      const [only, other] = folded(text)
        ? codes.filter((code) => folded(nameOf(code)).startsWith(folded(text)))
        : [];
      return only && !other && /\p{L}/u.test(text) ? [[text, only.code] as const] : [];
    });
    return new Map(pairs);
  });

  // M is "male" beside F, but "mujer" beside H, so a language must explain most of the values.
  const [best = new Map<string, string>()] = withFewest(attempts, ({ size }) => -size);
  return best.size * 2 > texts.length ? best : new Map<string, string>();
}

export interface GuessedCodes {
  /** Values that need no map. */
  known: number;
  guessed: Map<string, string>;
  unplaced: string[];
}

const SHORT_LIST = 30;

export function guessCodes(
  column: SampledColumn,
  { vocabulary, multiple }: FieldDefinition,
  reader: CodeReader,
): GuessedCodes | undefined {
  if (!vocabulary) {
    return undefined;
  }

  const isKnown = (text: string): boolean => reader.meanings(vocabulary, text).length === 1;
  const items = meantValues(column).flatMap((text) =>
    multiple && !isKnown(text) ? text.split(LIST_SEPARATOR).map(trimmed) : text,
  );
  const texts = [...new Set(items)].filter(Boolean);
  const unknown = texts.filter(
    (text) => !isKnown(text) && !(multiple && text.split(' ').every(isKnown)),
  );

  const guessed =
    vocabulary.codes.size <= SHORT_LIST ? byStart(unknown, vocabulary) : new Map<string, string>();

  for (const text of unknown.filter((one) => !guessed.has(one))) {
    const near = reader.nearestCode(vocabulary, text);
    // In a long list, a few letters start some code by chance.
    if (near && text.length > 3) {
      guessed.set(text, near.code);
    }
  }

  return {
    known: texts.length - unknown.length,
    guessed,
    unplaced: unknown.filter((text) => !guessed.has(text)),
  };
}
