import { parse } from 'parse5';
import { allFiles, read } from './projects.ts';

function* attributesOf(node) {
  for (const { name, value } of node.attrs ?? []) {
    yield { tag: node.tagName, name, value };
  }

  for (const child of node.childNodes ?? []) {
    yield* attributesOf(child);
  }
}

/** Follows every link from a built site's home page, as a static host would serve it. */
export function crawl(out, baseUri) {
  const files = new Set(allFiles(out));
  const [reached, ids, links, dead] = [new Set(['index.html', '404.html']), new Map(), [], []];
  for (const page of reached) {
    if (!page.endsWith('.html')) {
      continue;
    }

    const attributes = [...attributesOf(parse(read(out, page)))];
    ids.set(
      page,
      new Set(attributes.filter(({ name }) => name === 'id').map(({ value }) => value)),
    );
    for (const { tag, value } of attributes.filter(({ name }) =>
      ['href', 'src', 'action'].includes(name),
    )) {
      // A whole URL in a link is an author's, and may name another site at the same address.
      if ((tag === 'a' && /^https?:/.test(value)) || value.startsWith('data:')) {
        continue;
      }

      const url = new URL(value, baseUri + page);
      const target = decodeURIComponent(
        url.href.replace(/[?#].*/, '').replace(baseUri, ''),
      ).replace(/(^|\/)$/, '$1index.html');
      if (files.has(target)) {
        reached.add(target);
      } else {
        dead.push(`${page} → ${value}`);
      }
      if (url.hash) {
        links.push({ page, target, id: decodeURIComponent(url.hash.slice(1)) });
      }
    }
  }

  dead.push(
    ...links
      .filter(({ target, id }) => !ids.get(target)?.has(id))
      .map(({ page, target, id }) => `${page} → ${target}#${id}`),
  );
  return { dead, reached };
}
