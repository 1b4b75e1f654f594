// Writes the lines of a drafted map, with a comment on each guess.
import { columnId } from '../../../emit/workbook/columns.ts';
import { message, type Wording } from '../../../messages/message.ts';
import type { Translator } from '../../../messages/translator.ts';
import { joined } from '../../../messages/wording.ts';
import type { CodeReader } from '../../check/codes.ts';
import { looksMissing } from '../../read/tables/cell-marks.ts';
import type { Convention } from '../../read/tables/cells.ts';
import { ColumnReader } from '../../read/tables/column-reader.ts';
import { guessCodes, meantValues } from './guess-codes.ts';
import type { ColumnGuess } from './guess-columns.ts';

const VALUES_LISTED = 50;

const CONVENTIONS: Record<string, Convention[]> = {
  date_order: ['dmy', 'mdy'],
  decimal_mark: ['point', 'comma'],
};

/** As YAML's double quotes, but for the separators that would end a comment. */
export const quoted = (text: string): string =>
  JSON.stringify(text).replace(
    /[\u0085\u2028\u2029]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export const scalar = (text: string): string =>
  /^[\p{L}][\p{L}\p{N}_./ -]*[\p{L}\p{N}]$|^\p{L}$/u.test(text) &&
  !/^(null|true|false|yes|no|on|off|y|n)$/i.test(text)
    ? text
    : quoted(text);

export class DraftWriter {
  readonly lines: string[] = [];
  readonly unplaced: string[] = [];
  guesses = 0;
  readonly #t: Translator;
  readonly #reader: CodeReader;

  constructor(t: Translator, reader: CodeReader) {
    this.#reader = reader;
    this.#t = t;
  }

  line(text: string, guess?: Wording): void {
    this.guesses += Number(guess !== undefined);
    this.lines.push(guess ? `${text} # ${this.#t('draft.guess', { reason: guess })}` : text);
  }

  columns(guesses: ColumnGuess[]): void {
    this.line('columns:');
    for (const { sampled, column, evidence } of guesses) {
      const { heading } = sampled;
      if (column && evidence) {
        this.line(
          `  ${scalar(heading)}: ${scalar(columnId(column))}`,
          evidence === 'id' ? undefined : message(`draft.${evidence}`),
        );
      } else {
        this.unplaced.push(heading);
        this.line(`  ${scalar(heading)}: null # ${this.#t('draft.unplaced')}`);
      }
    }
  }

  codes(guesses: ColumnGuess[]): void {
    const lists = guesses.flatMap(({ sampled, column }) => {
      const codes =
        typeof column?.leaf === 'object' && !column.part
          ? guessCodes(sampled, column.leaf, this.#reader)
          : undefined;
      return column && codes && codes.guessed.size + codes.unplaced.length > 0
        ? [{ ...codes, heading: sampled.heading, id: columnId(column) }]
        : [];
    });

    if (lists.length > 0) {
      this.line('codes:');
    }

    for (const { id, heading, guessed, unplaced } of lists) {
      this.line(`  ${scalar(id)}:`);
      guessed.forEach((code, text) =>
        this.line(`    ${scalar(text)}: ${scalar(code)}`, message('draft.code')),
      );
      for (const text of unplaced.slice(0, VALUES_LISTED)) {
        this.line(`    ${scalar(text)}: null # ${this.#t('draft.unplacedCode')}`);
      }

      this.unplaced.push(...unplaced.map((text) => `${heading}: ${text}`));
    }
  }

  missing(guesses: ColumnGuess[]): void {
    const marks = new Set(
      guesses.flatMap(({ sampled, column }) =>
        column ? [...sampled.values].filter(looksMissing) : [],
      ),
    );
    if (marks.size > 0) {
      this.line(`missing: [${[...marks].map(quoted).join(', ')}]`, message('draft.missing'));
    }
  }

  /** An option is set only if some value shows it and none speaks against it. */
  conventions(guesses: ColumnGuess[]): void {
    const fitting = guesses.flatMap(({ sampled, column }) => {
      const reader = column && new ColumnReader(column, {}, this.#reader);
      return reader?.needsSurvey
        ? meantValues(sampled).flatMap((text) =>
            reader.conventionsFitting(text).map((conventions) => ({ text, conventions })),
          )
        : [];
    });

    for (const [key, options] of Object.entries(CONVENTIONS)) {
      const relevant = fitting.filter(({ conventions }) =>
        conventions.some((one) => options.includes(one)),
      );
      const proofs = relevant.filter(({ conventions }) => conventions.length === 1);
      const [only, other] = new Set(proofs.flatMap(({ conventions }) => conventions));
      if (only && !other) {
        this.line(
          `${key}: ${only}`,
          message('draft.shownBy', { value: quoted(proofs[0]?.text ?? '') }),
        );
      } else if (relevant.length > 0) {
        this.unplaced.push(key);
        this.line(
          `# ${key}: ${options[0]} # ${this.#t('draft.either', { options: joined(options, 'list.or') })}`,
        );
      }
    }
  }
}
