// The "Check my data" page: hands the file to a worker, and shows what comes back.
import type { Finding, Place } from '../../records/check/findings.ts';
import type { FaultyRow, Reply, Request } from './checker-worker.ts';
import { element, fieldsOf, filled, find } from './dom.ts';

const form = find<HTMLFormElement>('#checker');
const picker = find<HTMLInputElement>('#file');
const pasted = find<HTMLTextAreaElement>('#pasted');
const verdict = find('#verdict');
const clean = find('#clean');
const findings = find('#findings');
const rows = find('#rows');
const carry = find('#carry');
const releases = JSON.parse(form.dataset.releases ?? '[]') as Request['releases'];
const worker = new Worker(new URL('./checker-worker.ts', import.meta.url), { type: 'module' });
const { language } = form.dataset;
let checked: Request | undefined;
let namesSheets = false;

const hasSeveralFiles = (): boolean => (checked?.files.length ?? 0) > 1;
const inFile = (file: string | undefined, place: string): string =>
  hasSeveralFiles() ? `${file}: ${place}` : place;
const placeText = ({ sheet, cell, line, path }: Place): string =>
  (cell && namesSheets ? `${sheet}!${cell}` : cell) ?? `${line}${path ? ` ${path}` : ''}`;

function findingItem(finding: Finding): HTMLElement {
  const { severity, file, related = [], message, hint, count } = finding;
  const place = element('code', {}, inFile(file, [finding, ...related].map(placeText).join(', ')));
  const badge = element(
    'span',
    { className: `badge ${severity === 'error' ? 'warn' : ''}` },
    `${form.dataset[severity]}${count > 1 ? ` × ${count}` : ''}`,
  );
  return element(
    'li',
    {},
    badge,
    ' ',
    place,
    ' ',
    element('span', { className: 'message' }, message),
    element('small', {}, hint ?? ''),
  );
}

function showRows(faulty: FaultyRow[]): void {
  const headings = [
    ...new Set(
      faulty.flatMap(({ cells }) =>
        cells
          .filter(([, text, problems]) => text || problems.length > 0)
          .map(([heading]) => heading),
      ),
    ),
  ];
  const row = ({ file, number, cells }: FaultyRow): HTMLElement =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, inFile(file, String(number))),
      ...headings.map((heading) => {
        const [, text = '', problems = []] = cells.find(([name]) => name === heading) ?? [];
        return element(
          'td',
          { className: problems.length > 0 ? 'gap' : '' },
          text.slice(0, 200),
          ...problems.map((problem) => element('small', { lang: language }, problem)),
        );
      }),
    );
  const head = element(
    'tr',
    {},
    ...['#', ...headings].map((heading) => element('th', {}, heading || '?')),
  );

  find('table', rows).replaceChildren(
    element('thead', {}, head),
    element('tbody', {}, ...faulty.map(row)),
  );
  rows.hidden = faulty.length === 0;
}

function offerToCarry(version: string): void {
  carry.hidden = !releases.some((release) => release.version === version);
  find('span', carry).textContent = filled(carry.dataset.text, { version });
  find('button', carry).onclick = () => {
    find<HTMLSelectElement>('[name=fromVersion]', form).value = version;
    check();
  };
}

worker.addEventListener('error', ({ message }) => {
  verdict.textContent = message || (form.dataset.failed ?? '');
});
worker.addEventListener('message', ({ data: reply }: MessageEvent<Reply>) => {
  if ('download' in reply) {
    return element('a', {
      href: URL.createObjectURL(reply.download),
      download: reply.download.name,
    }).click();
  }
  if ('templateVersion' in reply) {
    return offerToCarry(reply.templateVersion);
  }
  if ('refusal' in reply) {
    return verdict.replaceChildren(element('span', { lang: language }, reply.refusal));
  }

  const { records, invalid, diagnostics } = reply.validation;
  verdict.textContent = filled(form.dataset.summary, { count: records, invalid });
  clean.hidden = records === invalid || hasSeveralFiles();
  namesSheets = reply.namesSheets;
  findings.hidden = diagnostics.length === 0;
  find('ol', findings).replaceChildren(...diagnostics.map(findingItem));
  showRows(reply.rows);
});

function check(): void {
  const text = pasted.value.trim() ? new File([pasted.value], 'pasted') : undefined;
  const [file = text, ...otherFiles] = picker.files ?? [];
  if (!file) {
    return;
  }

  verdict.textContent = form.dataset.working ?? '';
  for (const section of [carry, clean, findings, rows]) {
    section.hidden = true;
  }

  const source = new URL(form.dataset.source ?? '', location.href).href;
  const chosen = fieldsOf(form);
  const options = {
    ...chosen,
    complete: 'complete' in chosen,
    missing: chosen.missing?.split(';'),
    language,
    inBrowser: true,
  };

  const start = releases.findIndex(({ version }) => version === chosen.fromVersion);
  checked = {
    source,
    files: [file, ...otherFiles],
    options,
    releases: start < 0 ? [] : releases.slice(start),
  };
  worker.postMessage(checked);
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  check();
});
form.addEventListener('change', ({ target }) => {
  if (target !== pasted) {
    check();
  }
});
pasted.addEventListener('input', () => {
  picker.value = '';
});
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) {
    return;
  }

  event.preventDefault();
  picker.files = event.dataTransfer.files;
  check();
});
for (const button of clean.querySelectorAll('button')) {
  button.addEventListener('click', () => worker.postMessage({ ...checked, to: button.value }));
}
