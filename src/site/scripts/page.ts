// What every page does in the browser. Each part is a convenience: pages work without it.
import { fieldsOf, find } from './dom.ts';
import { enableFilter } from './filter.ts';
import { enablePicture } from './picture.ts';
import { enableSearch } from './search.ts';

function each<Found extends HTMLElement>(selector: string, enable: (found: Found) => void): void {
  document.querySelectorAll<Found>(selector).forEach(enable);
}

each('form[role=search]', enableSearch);
each('form[data-filter]', enableFilter);
each('.scrolling:has(.diagram)', enablePicture);

each<HTMLButtonElement>('[data-copy]', (button) => {
  // The clipboard is open to secure pages only.
  button.hidden = !window.isSecureContext;
  button.addEventListener(
    'click',
    () =>
      void navigator.clipboard.writeText(button.dataset.copy ?? '').then(() => {
        button.textContent = button.dataset.copied ?? '';
      }),
  );
});

each<HTMLFormElement>('[data-crosswalks]', (form) => {
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const { from, to } = fieldsOf(form);
    const address = (JSON.parse(form.dataset.crosswalks ?? '{}') as Record<string, string>)[
      `${from} ${to}`
    ];
    if (address) {
      location.assign(address);
    } else {
      find('output', form).textContent = form.dataset.nothing ?? '';
    }
  });
});

each<HTMLAnchorElement>('.languages a', (link) =>
  link.addEventListener('click', () =>
    Object.assign(link, { hash: location.hash, search: location.search }),
  ),
);

// A host that ignores letter case answers /person with the page of Person.
each<HTMLAnchorElement>('[data-iri-path]', (link) => {
  const own = new URL(find<HTMLLinkElement>('link[rel=canonical]').href).pathname;
  const asked = location.pathname.replace(/\/?$/, '/');
  if (asked !== `${link.dataset.iriPath}/` || asked === own) {
    return;
  }

  // Some hosts also redirect /Person to /person. There, the reader may well have meant this page.
  void fetch(own, { method: 'HEAD' }).then(({ url }) => {
    if (new URL(url).pathname === own) {
      location.replace(link.href);
    }
  });
});
