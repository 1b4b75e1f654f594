// Narrows the rows of a table as the reader types or chooses.
import { unaccented } from '../../source/folding.ts';
import { fieldsOf, filled, find } from './dom.ts';

export function enableFilter(form: HTMLFormElement): void {
  const rows = [...document.querySelectorAll<HTMLTableRowElement>('tr[data-row]')];
  const output = find('output', form);
  let texts: string[] | undefined;

  function apply(): void {
    const { text = '', ...choices } = fieldsOf(form);
    const words = unaccented(text).split(/\s+/).filter(Boolean);
    if (words.length > 0) {
      texts ??= rows.map(({ cells }) =>
        unaccented([...cells].map((cell) => cell.textContent).join(' ')),
      );
    }

    let count = 0;
    rows.forEach((row, index) => {
      const fits =
        words.every((word) => texts?.[index]?.includes(word)) &&
        Object.entries(choices).every(([name, value]) => row.dataset[name] === value);
      if (row.hidden === fits) {
        row.hidden = !fits;
      }

      count += Number(fits);
    });
    for (const block of document.querySelectorAll<HTMLElement>('.block')) {
      block.hidden = !block.querySelector('tr[data-row]:not([hidden])');
    }

    document.body.classList.toggle('filtered', count < rows.length / 10);
    output.textContent = filled(form.dataset.shown, { count, total: rows.length });
  }

  form.addEventListener('input', apply);
  form.addEventListener('submit', (event) => event.preventDefault());
  apply();
}
