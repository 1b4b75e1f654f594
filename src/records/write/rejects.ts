// Writes the records that `convert` rejects, with their reasons, so that they can be corrected and
// sent again.
import { csv, csvRows, unguardFormula } from '../../emit/csv-text.ts';
import type { Translator } from '../../messages/translator.ts';
import { isError, worded } from '../problem.ts';
import type { Entry } from '../read/entries.ts';
import { REASONS_HEADING } from '../read/tables/column-readers.ts';

/** The start of the file: for a table, its headings after a column for the reasons. */
export function rejectsStart(headings: string[] | undefined): string {
  return headings
    ? csv([[REASONS_HEADING, ...headings.filter((heading) => heading !== REASONS_HEADING)]])
    : '';
}

export function rejectText(
  entry: Entry,
  headings: string[] | undefined,
  t: Translator,
  strict?: boolean,
): string {
  const errors = entry.problems
    .filter((problem) => isError(problem, strict))
    .map((problem) => worded(problem, t));
  const reasons = errors.map((error) =>
    error.hint ? `${error.message} (${error.hint})` : error.message,
  );

  const original = entry.original();
  if (!headings || !Array.isArray(original)) {
    return `${JSON.stringify({ record: original, reasons })}\n`;
  }

  const cells = original.map(String).filter((_, index) => headings[index] !== REASONS_HEADING);
  const summary = t('output.rejectedRow', {
    row: String(entry.position),
    reasons: reasons.join('; '),
  });
  return csvRows([[summary, ...cells.map(unguardFormula)]]);
}
