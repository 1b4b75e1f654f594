// The search box and its results.
import { element, filled, find } from './dom.ts';
import type { Hit } from './search-names.ts';
import { query } from './search-query.ts';

function resultItem({ url, meta }: Hit): HTMLElement {
  const heading = [
    element('strong', {}, meta.title),
    ' ',
    element('span', { className: 'badge' }, meta.kind),
    ' ',
    element('code', {}, meta.id ?? ''),
  ];
  return element(
    'li',
    {},
    element('a', { href: url }, ...heading, element('small', {}, meta.summary ?? '')),
  );
}

/** `stops` are the search box and the results under it. It is true if the key meant something. */
function handleKey(
  { key, target, ctrlKey, metaKey }: KeyboardEvent,
  stops: HTMLElement[],
  close: () => void,
): boolean {
  const [input] = stops;
  const isTyping = (target as Element).matches('input, textarea, select');
  const at = stops.findIndex((stop) => stop === target);

  if ((key === '/' && !isTyping) || (key === 'k' && (ctrlKey || metaKey))) {
    input?.focus();
  } else if (at >= 0 && (key === 'ArrowDown' || key === 'ArrowUp')) {
    stops.at((at + (key === 'ArrowDown' ? 1 : -1)) % stops.length)?.focus();
  } else if (at >= 0 && key === 'Escape') {
    input?.focus();
    close();
  } else {
    return false;
  }

  return true;
}

export function enableSearch(form: HTMLFormElement): void {
  const input = find<HTMLInputElement>('input', form);
  const onPage = document.getElementById('search-results');
  const panel = onPage ?? find('.search-panel', form);
  const status = find('p', panel);
  const list = find('ol', panel);
  const close = (): void => {
    panel.hidden = !onPage;
  };

  async function show(): Promise<void> {
    const text = input.value.trim();
    if (!text) {
      return close();
    }

    const found = await query(form.dataset.index ?? '', text, onPage ? 40 : 8).catch(
      () => undefined,
    );
    if (input.value.trim() !== text) {
      return;
    }

    status.textContent = found
      ? filled(form.dataset.found, { count: found.total })
      : (form.dataset.failed ?? '');
    list.replaceChildren(...(found?.hits ?? []).map(resultItem));
    panel.hidden = false;
  }

  let timer: number | undefined;
  input.addEventListener('input', () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => void show(), 120);
  });
  document.addEventListener('click', ({ target }) => {
    if (!form.contains(target as Node)) {
      close();
    }
  });
  document.addEventListener('keydown', (event) => {
    const stops = [input, ...(panel.hidden ? [] : list.querySelectorAll('a'))];
    if (handleKey(event, stops, close)) {
      event.preventDefault();
    }
  });
  if (!onPage) {
    return;
  }

  input.value = new URLSearchParams(location.search).get('q') ?? '';
  void show();
}
