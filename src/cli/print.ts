// Prints diagnostics, JSON and progress.
import { isAbsolute, join, relative, resolve } from 'node:path';
import { styleText } from 'node:util';
import type { Severity } from '../messages/codes.ts';
import type { Diagnostic } from '../messages/diagnostic.ts';
import { english, hintFor, messageTranslator, type Wording } from '../messages/message.ts';
import type { Translator } from '../messages/translator.ts';
import type { Finding, Place } from '../records/check/findings.ts';
import { folderOfProject } from '../source/folder.ts';

type Stream = NodeJS.WriteStream;
const COLOURS = { error: 'red', warning: 'yellow', note: 'cyan' } as const;

/** Users' text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** A project's file as a path from here, which terminals and GitHub can follow. */
function fromHere(project: string, file: string): string {
  if (isAbsolute(file)) {
    return file;
  }

  const folder = folderOfProject(project);
  const path = relative('.', resolve(folder, file));
  return (path.startsWith('..') ? join(folder, file) : path).replaceAll('\\', '/');
}

const ENGLISH = messageTranslator({ language: 'en' });
const PLACES_SHOWN = 8;
const LONGEST_SOURCE_LINE = 400;

function placeText({ sheet, cell, line, column, path }: Place, t: Translator): string {
  if (!cell) {
    return `${sheet ? `${sheet}:` : ''}${line}:${column}${path ? ` (${path})` : ''}`;
  }

  const row = t('place.row', { row: String(line) });
  return `${sheet ? `${sheet}!` : ''}${cell} (${row}${path ? `, ${path}` : ''})`;
}

function repeatsText({ count, also }: Finding, t: Translator): string {
  const places = also
    .slice(0, PLACES_SHOWN)
    .map(({ cell, line }) => cell ?? t('place.line', { line: String(line) }));
  if (count - 1 > places.length) {
    places.push('…');
  }

  return t('report.repeats', { count, places: places.join(', ') });
}

export function printDiagnostics(
  diagnostics: (Diagnostic | Finding)[],
  stream: Stream,
  project = '.',
  t = ENGLISH,
): void {
  const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
    stream.isTTY ? styleText(style, text, { stream }) : text;

  for (const item of diagnostics) {
    const { severity, code, file, line, column, source, hint } = item;
    const place = paint('bold', printable(`${fromHere(project, file)}:${placeText(item, t)}`));
    const label = paint(COLOURS[severity], printable(t(`severity.${severity}`)));
    const rule = 'rule' in item && item.rule ? `: ${item.rule}` : '';
    const lines = [
      `${place}: ${label} ${printable(item.message)} ${paint('dim', `[${code}${rule}]`)}`,
    ];

    if (source?.trim()) {
      const margin = ' '.repeat(String(line).length);
      const pointer =
        ' '.repeat(Math.min(column, LONGEST_SOURCE_LINE) - 1) + paint(COLOURS[severity], '^');

      lines.push(
        `  ${line} | ${printable(source.replaceAll('\t', '→'))}`,
        `  ${margin} | ${pointer}`,
      );
    }
    if ('related' in item && item.related) {
      const places = item.related.map((other) => placeText(other, t)).join(', ');
      lines.push(`  ${printable(t('report.related', { places }))}`);
    }
    if ('count' in item && item.count > 1) {
      lines.push(`  ${printable(repeatsText(item, t))}`);
    }
    if (hint) {
      lines.push(`  ${printable(t('report.hint', { hint }))}`);
    }

    stream.write(`${lines.join('\n')}\n`);
  }
}

/** `1 error, 2 warnings`. */
export function countsText(diagnostics: Diagnostic[]): string {
  const countOf = (severity: Severity): number =>
    diagnostics.filter((item) => item.severity === severity).length;
  const errors = english('count.errors', { count: countOf('error') });
  const warnings = english('count.warnings', { count: countOf('warning') });
  return `${errors}, ${warnings}`;
}

/** As GitHub's workflow commands, which mark the lines of a pull request. */
export function printAnnotations(diagnostics: Diagnostic[], project: string): void {
  const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  for (const { severity, code, message, file, line, column, hint } of diagnostics) {
    const place = `file=${property(fromHere(project, file))},line=${line},col=${column},title=${code}`;
    const level = severity === 'note' ? 'notice' : severity;
    const text = hint ? `${message}\n${hint}` : message;
    process.stdout.write(`::${level} ${place}::${data(text)}\n`);
  }
}

/** One line on a terminal that each call replaces; without text, it is cleared. */
export function progress(text = ''): void {
  if (process.stderr.isTTY) {
    process.stderr.write(`\r\x1b[K${text}`);
  }
}

export function printRefusal(
  reason: Wording,
  hint: Wording | undefined = hintFor(reason),
  t = ENGLISH,
): void {
  progress();
  const advice = hint ? `  ${t('report.hint', { hint })}\n` : '';
  process.stderr.write(printable(`termpress: ${t.say(reason)}\n${advice}`));
}
