// Shows the findings, and the rows that they are in.
import type { Finding, Place } from '../../../records/check/findings.ts';
import { element, find } from '../dom.ts';
import type { Results } from './exchange.ts';
import type { FaultyRow } from './faulty-rows.ts';

const findings = find('#findings');
const rows = find('#rows');
const { dataset: words } = find('#checker');

type InFile = (file: string | undefined, place: string) => string;

function findingItem(finding: Finding, namesSheets: boolean, inFile: InFile): HTMLElement {
  const { severity, file, related = [], message, hint, count } = finding;
  const placeText = ({ sheet, cell, line, path }: Place): string =>
    (cell && namesSheets ? `${sheet}!${cell}` : cell) ?? `${line}${path ? ` ${path}` : ''}`;
  const place = element('code', {}, inFile(file, [finding, ...related].map(placeText).join(', ')));
  const badge = element(
    'span',
    { className: `badge ${severity === 'error' ? 'warn' : ''}` },
    `${words[severity]}${count > 1 ? ` × ${count}` : ''}`,
  );
  return element(
    'li',
    {},
    badge,
    ' ',
    place,
    ' ',
    element('bdi', { className: 'message' }, message),
    element('small', {}, hint ?? ''),
  );
}

function showRows(faulty: FaultyRow[], inFile: InFile): void {
  const filledCells = faulty.flatMap(({ cells }) =>
    cells.filter(([, text, problems]) => text || problems.length > 0),
  );
  const headings = [...new Set(filledCells.map(([heading]) => heading))];

  function cell({ cells }: FaultyRow, heading: string): HTMLElement {
    const [, text = '', problems = []] = cells.find(([name]) => name === heading) ?? [];
    const remarks = problems.map((problem) => element('small', { lang: words.language }, problem));
    return element(
      'td',
      { className: problems.length > 0 ? 'gap' : '' },
      text.slice(0, 200),
      ...remarks,
    );
  }

  const row = (one: FaultyRow): HTMLElement =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, inFile(one.file, String(one.number))),
      ...headings.map((heading) => cell(one, heading)),
    );
  const head = element(
    'tr',
    {},
    ...[rows.dataset.rowHeading, ...headings].map((heading) => element('th', {}, heading || '?')),
  );

  find('table', rows).replaceChildren(
    element('thead', {}, head),
    element('tbody', {}, ...faulty.map(row)),
  );
  rows.hidden = faulty.length === 0;
}

export function hideResults(): void {
  findings.hidden = true;
  rows.hidden = true;
}

export function showResults(
  { validation: { diagnostics }, rows: faulty, namesSheets }: Results,
  namesFiles: boolean,
): void {
  const inFile: InFile = (file, place) => (namesFiles ? `${file}: ${place}` : place);

  findings.hidden = diagnostics.length === 0;
  find('ol', findings).replaceChildren(
    ...diagnostics.map((finding) => findingItem(finding, namesSheets, inFile)),
  );
  showRows(faulty, inFile);
}
