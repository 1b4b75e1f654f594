// Answers a search: names first, and then what Pagefind finds in the full text.
import { namesFile, searchName } from './search-keys.ts';
import { codesNamed, pagesNamed, type Hit, type NameIndex } from './search-names.ts';

interface Pagefind {
  search: (
    text: string,
    options: { filters: Record<string, { none: string[] }> },
  ) => Promise<{ results: { data: () => Promise<Hit> }[] }>;
}

const LONGEST_QUERY = 200;
const loaded = new Map<string, NameIndex>();

async function namesAt(url: string): Promise<NameIndex> {
  const index = loaded.get(url) ?? ((await (await fetch(url)).json()) as NameIndex);
  loaded.set(url, index);
  return index;
}

async function namedHits(folder: string, text: string): Promise<Hit[]> {
  const { lang } = document.documentElement;
  const index = await namesAt(folder + namesFile(lang, 'names'));
  const pages = pagesNamed(index, text);
  const codes = codesNamed(index, text);
  // A term with the word in its name is likelier meant than a code, but only one or two such.
  const sure = [
    ...pages.exact,
    ...pages.words.slice(0, 2),
    ...codes.exact,
    ...pages.words.slice(2),
  ];
  const rare =
    sure.length > 0
      ? undefined
      : codesNamed(await namesAt(folder + namesFile(lang, 'long-lists')), text);

  return [
    sure,
    rare?.exact,
    pages.start,
    codes.words,
    pages.near,
    rare?.words,
    codes.start,
    codes.near,
    rare?.start,
    rare?.near,
  ].flatMap((hits) => hits ?? []);
}

export async function query(
  folder: string,
  typed: string,
  most: number,
): Promise<{ hits: Hit[]; total: number }> {
  const text = typed.slice(0, LONGEST_QUERY);
  const [pagefind, named] = await Promise.all([
    import(/* @vite-ignore */ `${folder}pagefind.js`) as Promise<Pagefind>,
    searchName(text) ? namedHits(folder, text) : [],
  ]);
  const shown = [...new Set(named.map(({ url }) => url.replace(/#.*/, '')))];
  const { results } = await pagefind.search(text, {
    filters: shown.length > 0 ? { page: { none: shown } } : {},
  });
  const others = results.slice(0, Math.max(0, most - named.length));

  return {
    hits: [...named.slice(0, most), ...(await Promise.all(others.map((result) => result.data())))],
    total: named.length + results.length,
  };
}
