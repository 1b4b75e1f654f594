// Asks Pagefind, and ranks what it finds.
import { searchKey, searchWords } from './search-keys.ts';

export interface Hit {
  url: string;
  meta: { title: string; kind: string; id?: string; summary?: string };
}

interface Results {
  results: { id: string; data: () => Promise<Hit> }[];
}

interface Pagefind {
  search: (
    text: string | null,
    options?: { filters: Record<string, string | string[]>; sort: Record<string, string> },
  ) => Promise<Results>;
}

/**
 * Exact ids first, then exact names, the most prominent terms with the words in their name, codes,
 * and Pagefind's own ranking.
 */
export async function query(
  index: string,
  text: string,
  most: number,
): Promise<{ hits: Hit[]; total: number }> {
  const pagefind = (await import(/* @vite-ignore */ `${index}pagefind.js`)) as Pagefind;
  const having = async (filter: string, value: string | string[]): Promise<Results['results']> =>
    value.length > 0
      ? (
          await pagefind.search(null, {
            filters: { [filter]: value },
            sort: { prominence: 'desc' },
          })
        ).results
      : [];
  const [ids, names, words, codes, { results }] = await Promise.all([
    having('id', text),
    having('name', searchKey(text)),
    having('word', searchWords(text)),
    having('code', searchKey(text)),
    pagefind.search(text),
  ]);
  const named = [...ids, ...names, ...words.slice(0, 2), ...codes, ...words];
  const first = named.length > 0 ? named : await having('rare', searchKey(text));
  const ranked = [...new Map([...first, ...results].map((result) => [result.id, result])).values()];
  return {
    hits: await Promise.all(ranked.slice(0, most).map((result) => result.data())),
    total: ranked.length,
  };
}
