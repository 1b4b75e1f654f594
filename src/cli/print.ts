import { isAbsolute, join, relative, resolve } from 'node:path';
import { styleText } from 'node:util';
import type { Diagnostic } from '../messages/diagnostic.ts';
import { counted } from '../messages/wording.ts';
import type { Finding, Place } from '../records/check/findings.ts';

type Stream = NodeJS.WriteStream;
const COLOURS = { error: 'red', warning: 'yellow', note: 'cyan' } as const;

/** Users' text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');

export const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

/** A project's file as a path from here, which terminals and GitHub can follow. */
function fromHere(project: string, file: string): string {
  const path = relative('.', resolve(project, file));
  return isAbsolute(file) ? file : (path.startsWith('..') ? join(project, file) : path).replaceAll('\\', '/');
}

function placeText({ sheet, cell, line, column, path }: Place): string {
  if (cell) return `${sheet ? `${sheet}!` : ''}${cell} (row ${line}${path ? `, ${path}` : ''})`;
  return `${sheet ? `${sheet}:` : ''}${line}:${column}${path ? ` (${path})` : ''}`;
}

export function printDiagnostics(diagnostics: (Diagnostic | Finding)[], stream: Stream, project = '.'): void {
  const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
    stream.isTTY ? styleText(style, text, { stream }) : text;
  for (const item of diagnostics) {
    const { severity, code, message, file, line, column, source, hint } = item;
    const lines = [
      `${paint('bold', printable(`${fromHere(project, file)}:${placeText(item)}`))}: ${paint(COLOURS[severity], severity)} ${printable(message)} ${paint('dim', `[${code}]`)}`,
    ];
    if (source?.trim())
      lines.push(
        `  ${line} | ${printable(source.replaceAll('\t', '→'))}`,
        `  ${' '.repeat(String(line).length)} | ${' '.repeat(Math.min(column, 400) - 1)}${paint(COLOURS[severity], '^')}`,
      );
    if ('count' in item && item.count > 1) {
      const places = item.also.slice(0, 8).map((place) => place.cell ?? `line ${place.line}`);
      lines.push(
        `  ${item.count.toLocaleString('en')} times; also at ${places.join(', ')}${item.count - 1 > places.length ? ', …' : ''}`,
      );
    }
    if (hint) lines.push(`  hint: ${printable(hint)}`);
    stream.write(`${lines.join('\n')}\n`);
  }
}

export function tallyOf(diagnostics: Diagnostic[]): string {
  return (['error', 'warning'] as const)
    .map((severity) => counted(diagnostics.filter((item) => item.severity === severity).length, severity))
    .join(', ');
}

export function printAnnotations(diagnostics: Diagnostic[], project: string): void {
  const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  for (const { severity, code, message, file, line, column, hint } of diagnostics) {
    const place = `file=${property(fromHere(project, file))},line=${line},col=${column},title=${code}`;
    process.stdout.write(
      `::${severity === 'note' ? 'notice' : severity} ${place}::${data(hint ? `${message}\n${hint}` : message)}\n`,
    );
  }
}

/** One line on a terminal that each call replaces; without text, it is cleared. */
export function progress(text = ''): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

export function printRefusal(message: string, hint?: string): void {
  progress();
  process.stderr.write(printable(`termpress: ${message}\n${hint ? `  hint: ${hint}\n` : ''}`));
}
