// The "Check my data" page: hands the files to a worker, and shows what comes back.
import type { MapSource } from '../../../source/system-schemas.ts';
import { element, filled, find } from '../dom.ts';
import type { CheckRequest, Matching, News, Reply, Results, Wanted } from './exchange.ts';
import { hideMatching, showMatching } from './matching.ts';
import {
  chosenOptions,
  form,
  keepOption,
  offerSheets,
  forgetSheets,
  restoreOptions,
  takeOptions,
} from './options-form.ts';
import { hideResults, showResults } from './results.ts';
import { WorkerLink } from './worker-link.ts';

const picker = find<HTMLInputElement>('#file');
const savedMap = find<HTMLInputElement>('#map');
const pasted = find<HTMLTextAreaElement>('#pasted');
const verdict = find('#verdict');
const progress = find('#progress');
const finish = find('#clean');
const carry = find('#carry');
const guessed = find('#guessed');
const releases = JSON.parse(form.dataset.releases ?? '[]') as CheckRequest['releases'];
const worker = new WorkerLink({
  onNews: hear,
  onReply: receive,
  failure: form.dataset.failed ?? '',
});

/** The columns and corrections that the files are read with. */
let map: MapSource | undefined;
let checked: CheckRequest | undefined;

function send(request: CheckRequest): void {
  find('span', progress).textContent = '';
  progress.hidden = false;
  worker.ask(request);
}

function check(given: CheckRequest['map'] = map ?? savedMap.files?.[0]): void {
  const text = pasted.value.trim() ? new File([pasted.value], 'pasted') : undefined;
  const [file = text, ...otherFiles] = picker.files ?? [];
  if (!file) {
    return;
  }

  verdict.textContent = form.dataset.working ?? '';
  carry.hidden = true;
  finish.hidden = true;
  hideResults();

  const options = chosenOptions();
  const start = releases.findIndex(({ version }) => version === options.fromVersion);
  checked = {
    source: new URL(form.dataset.source ?? '', location.href).href,
    files: [file, ...otherFiles],
    options,
    map: given,
    releases: start < 0 ? [] : releases.slice(start),
  };
  send(checked);
}

function forgetMap(): void {
  map = undefined;
  guessed.hidden = true;
  hideMatching();
  restoreOptions();
}

function startOver(): void {
  forgetMap();
  check();
}

function startWithNewFiles(): void {
  forgetMap();
  forgetSheets();
  check();
}

function offerToCarry(version: string): void {
  carry.hidden = !releases.some((release) => release.version === version);
  find('span', carry).textContent = filled(carry.dataset.text, { version });
  find('button', carry).onclick = () => {
    find<HTMLSelectElement>('[name=fromVersion]', form).value = version;
    startOver();
  };
}

function offerMatching(matching: Matching): void {
  if (matching.isNew) {
    map = takeOptions(matching.map);
    guessed.hidden = !matching.isGuessed;
  }

  showMatching(matching, (edit) => {
    map = edit(map ?? matching.map);
    check();
  });
}

function offerDownloads({ validation: { records, invalid }, isTable }: Results): void {
  const isOffered: Record<string, boolean> = { annotated: isTable, map: map !== undefined };
  for (const button of finish.querySelectorAll('button')) {
    button.hidden = !(isOffered[button.value] ?? records > invalid);
  }

  finish.hidden = !finish.querySelector('button:not([hidden])');
}

function save(file: File): void {
  const href = URL.createObjectURL(file);
  element('a', { href, download: file.name }).click();
}

function hear(news: News): void {
  if ('progress' in news) {
    find('span', progress).textContent = filled(progress.dataset.text, { count: news.progress });
  } else if ('sheets' in news) {
    offerSheets(news.sheets);
  } else {
    offerToCarry(news.templateVersion);
  }
}

function receive(reply: Reply): void {
  progress.hidden = true;
  if ('fault' in reply) {
    return verdict.replaceChildren(`${form.dataset.fault} ${reply.fault}`);
  }
  if ('downloads' in reply) {
    return reply.downloads.forEach(save);
  }
  if (reply.matching) {
    offerMatching(reply.matching);
  }

  find('#match').hidden = map?.columns !== undefined;
  if ('refusal' in reply) {
    find<HTMLDetailsElement>('details', form).open = true;
    return verdict.replaceChildren(element('span', { lang: form.dataset.language }, reply.refusal));
  }

  const { records, invalid } = reply.results.validation;
  verdict.textContent = filled(form.dataset.summary, { count: records, invalid });
  showResults(reply.results, (checked?.files.length ?? 0) > 1);
  offerDownloads(reply.results);
}

/** These decide which fields there are, so the columns must be matched again. */
const DECIDING = ['concept', 'profile', 'fromVersion', 'fromSystem', 'sheet', 'encoding'];

form.addEventListener('submit', (event) => {
  event.preventDefault();
  check();
});
form.addEventListener('change', ({ target }) => {
  const { name } = target as HTMLInputElement;
  keepOption(name);
  if (target === picker) {
    startWithNewFiles();
  } else if (target === savedMap || DECIDING.includes(name)) {
    startOver();
  } else if (target !== pasted) {
    check();
  }
});
pasted.addEventListener('input', () => {
  picker.value = '';
  forgetMap();
  forgetSheets();
});
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  if (event.dataTransfer?.files.length && event.target !== savedMap) {
    event.preventDefault();
    picker.files = event.dataTransfer.files;
    startWithNewFiles();
  }
});
find('#match').addEventListener('click', () => check('draft'));
find('button', progress).addEventListener('click', () => {
  worker.cancel();
  progress.hidden = true;
  verdict.textContent = progress.dataset.cancelled ?? '';
  find('button.primary', form).focus();
});
document.querySelector<HTMLElement>('#example')?.addEventListener('click', ({ currentTarget }) => {
  picker.value = '';
  savedMap.value = '';
  pasted.value = (currentTarget as HTMLElement).dataset.table ?? '';
  startWithNewFiles();
});
for (const button of finish.querySelectorAll('button')) {
  button.addEventListener('click', () => {
    if (checked) {
      send({ ...checked, options: chosenOptions(), map, wanted: button.value as Wanted });
    }
  });
}
