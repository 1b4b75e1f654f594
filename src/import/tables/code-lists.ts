// Finds the code list that a field's row names: a sheet, a vocabulary of the project, or the cell
// itself.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { didYouMean } from '../../messages/wording.ts';
import { termsNamed } from '../../model/lookup.ts';
import { getOrCreate } from '../../source/collections.ts';
import { folded } from '../../source/folding.ts';
import type { JsonObject } from '../../source/json.ts';
import { stemOfImport, type ImportContext, type Naming } from '../context.ts';
import { kebabCase } from '../draft.ts';
import { safeId } from '../ids.ts';
import { codesOfRows } from './codes.ts';
import { listInCell, type TableRow } from './rows.ts';

const hasListSeparator = (text: string): boolean => /[;|,\n]/.test(text);

/** Reads `a; b; c` and `1 = Male, 2 = Female`. */
function codesInCell(written: string, { place }: TableRow, context: ImportContext): JsonObject[] {
  const separator = [/\n/, /;/, /\|/].find((mark) => mark.test(written)) ?? /,/;
  const items = listInCell(written, separator).map((item) => item.replace(/[;,]$/, ''));
  const pairs = items.map((item) => /^(\S+?)\s*(?:=|:\s|\s[-–]\s|,)\s*([^]+)$/.exec(item));
  const values = items.map((item, index) => {
    const [, code = item, label] = pairs.every(Boolean) ? (pairs[index] ?? []) : [];
    return { code, label: context.inLanguage(label) };
  });
  if (new Set(values.map(({ code }) => code)).size < values.length) {
    throw new Refusal(message('import.codeTwiceInCell', { place, text: written }));
  }

  return values;
}

export class CodeLists {
  /** The rows of each list on other sheets, by its folded name. */
  readonly #sheets = new Map<string, { name: string; rows: TableRow[] }>();
  readonly #ids = new Map<string, string>();
  readonly #context: ImportContext;

  constructor(context: ImportContext) {
    this.#context = context;
  }

  add(name: string, rows: TableRow[]): void {
    if (rows.length > 0) {
      getOrCreate(this.#sheets, folded(name), () => ({ name, rows }));
    }
  }

  #draft(identity: string, name: string, values: () => JsonObject[], naming?: Naming): string {
    return getOrCreate(this.#ids, identity, () => {
      const id = this.#context.idFor('vocabulary', name, naming);
      this.#context.drafts.push({ kind: 'vocabulary', data: { id, values: values() } });
      return id;
    });
  }

  /** Drafts the lists that no field has named. */
  draftOthers(): void {
    for (const [key, { name, rows }] of this.#sheets) {
      this.#draft(key, name, () => codesOfRows(rows, this.#context));
    }
  }

  /** The id of the vocabulary that a row's cell stands for. */
  vocabularyFor(written: string, row: TableRow, concept: string): string {
    const context = this.#context;
    const name = written.replace(/^[\w-]+\//, '');
    // A sheet's name has 31 characters at most.
    const key = [written, name, name.slice(0, 31)].map(folded).find((one) => this.#sheets.has(one));
    const sheet = this.#sheets.get(key ?? '');
    if (key !== undefined && sheet) {
      return this.#draft(key, key === folded(name.slice(0, 31)) ? name : sheet.name, () =>
        codesOfRows(sheet.rows, context),
      );
    }

    const { vocabularies } = context.model;
    const existing =
      termsNamed(vocabularies, written)[0] ??
      termsNamed(vocabularies, safeId('vocabulary', stemOfImport(written)))[0];
    if (existing) {
      return existing.key;
    }
    if (!hasListSeparator(written)) {
      const names = [...[...this.#sheets.values()].map((one) => one.name), ...vocabularies.keys()];
      throw new Refusal(
        message('import.unknownCodeList', { place: row.place, name: written }),
        didYouMean(written, names),
      );
    }

    const field = kebabCase(row.values.get('field') ?? '');
    const naming = { otherwise: [kebabCase(`${concept}-${field}`)], isMadeUp: true };
    return this.#draft(
      `${field} ${written}`,
      field,
      () => codesInCell(written, row, context),
      naming,
    );
  }
}
