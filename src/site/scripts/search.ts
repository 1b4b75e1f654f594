import { element, filled, find } from './dom.ts';
import { query, type Hit } from './search-query.ts';

function resultItem({ url, meta }: Hit): HTMLElement {
  const heading = [
    element('strong', {}, meta.title),
    ' ',
    element('span', { className: 'badge' }, meta.kind),
    ' ',
    element('code', {}, meta.id ?? ''),
  ];
  return element('li', {}, element('a', { href: url }, ...heading, element('small', {}, meta.summary ?? '')));
}

export function enableSearch(form: HTMLFormElement): void {
  const input = find<HTMLInputElement>('input', form);
  const onPage = document.getElementById('search-results');
  const panel = onPage ?? find('.search-panel', form);
  const [status, list] = [find('p', panel), find('ol', panel)];
  const close = (): boolean => (panel.hidden = !onPage);

  async function show(): Promise<void> {
    const text = input.value.trim();
    if (!text) return void close();
    const found = await query(form.dataset.index ?? '', text, onPage ? 40 : 8).catch(() => undefined);
    if (input.value.trim() !== text) return;
    status.textContent = found ? filled(form.dataset.found, { count: found.total }) : (form.dataset.failed ?? '');
    list.replaceChildren(...(found?.hits ?? []).map(resultItem));
    panel.hidden = false;
  }

  let timer: number | undefined;
  input.addEventListener('input', () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => void show(), 120);
  });
  document.addEventListener('click', ({ target }) => form.contains(target as Node) || close());
  document.addEventListener('keydown', (event) => {
    const isTyping = (event.target as Element).matches('input, textarea, select');
    const stops = [input, ...(panel.hidden ? [] : list.querySelectorAll('a'))];
    const at = stops.findIndex((stop) => stop === event.target);
    if ((event.key === '/' && !isTyping) || (event.key === 'k' && (event.ctrlKey || event.metaKey))) input.focus();
    else if (at >= 0 && event.key.match(/^Arrow(Down|Up)$/))
      stops.at((at + (event.key === 'ArrowDown' ? 1 : -1)) % stops.length)?.focus();
    else if (at >= 0 && event.key === 'Escape') {
      input.focus();
      close();
    } else return;
    event.preventDefault();
  });
  if (!onPage) return;
  input.value = new URLSearchParams(location.search).get('q') ?? '';
  void show();
}
