// Finds pages and codes by their names, the likeliest first.
import { distance } from 'fastest-levenshtein';
import { wordsIn } from '../../source/folding.ts';

/** What a result shows. */
export interface Hit {
  url: string;
  meta: { title: string; kind: string; id?: string; summary?: string };
  isConcept?: boolean;
}

/** A code's anchor, its label, the code itself, and its names as `searchName` gives them. */
export type NamedCode = [anchor: string, title: string, code: string, ...names: string[]];

export interface NamedPage extends Hit {
  names: string[];
  codes?: NamedCode[];
}

/** One file of the index. Its pages are in the order in which equal matches are shown. */
export interface NameIndex {
  codeKind: string;
  pages: NamedPage[];
}

/** How well a name fits what was typed, the best first. */
const FITS = ['exact', 'words', 'start', 'near'] as const;

type Fit = (typeof FITS)[number];

export type Matches = Record<Fit, Hit[]>;

const MANY = 100;

const spaceless = (name: string): string => name.replaceAll(' ', '');

/** A short word is too close to too many others to guess at. */
function mistakesAllowed({ length }: string): number {
  return Number(length >= 4) + Number(length >= 7);
}

/** Two neighbours the wrong way round are one slip, though two edits. */
function hasSwap(typed: string, name: string): boolean {
  const at = [...typed].findIndex((letter, index) => letter !== name[index]);
  return (
    typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2) === name
  );
}

function fitFinder(text: string): (names: string[]) => { fit: Fit; mistakes: number } | undefined {
  const words = wordsIn(text);
  const key = words.join('');
  const allowed = mistakesAllowed(key);

  return (names) => {
    const tests: [Fit, (name: string) => boolean][] = [
      ['exact', (name) => spaceless(name) === key],
      ['words', (name) => words.every((word) => ` ${name} `.includes(` ${word} `))],
      ['start', (name) => key.length > 2 && words.every((word) => ` ${name}`.includes(` ${word}`))],
    ];
    const [fit] = tests.find(([, passes]) => names.some(passes)) ?? [];
    if (fit) {
      // Of the names that begin with what was typed, the shortest is nearest to it.
      const lacking = names
        .map(spaceless)
        .filter((name) => name.startsWith(key))
        .map(({ length }) => length - key.length);
      return { fit, mistakes: fit === 'start' ? Math.min(MANY, ...lacking) : 0 };
    }

    const mistakes = Math.min(
      ...names
        .map(spaceless)
        .filter((name) => Math.abs(name.length - key.length) <= allowed)
        .map((name) => (hasSwap(key, name) ? 1 : distance(key, name))),
    );
    return mistakes <= allowed ? { fit: 'near', mistakes } : undefined;
  };
}

/** A property is often named after the concept that it points at, which is the likelier meant. */
const leads = ({ fit, hit }: { fit: Fit; hit: Hit }): boolean =>
  fit !== 'words' && hit.isConcept === true;

function matchesAmong(
  candidates: Iterable<[names: string[], hit: () => Hit]>,
  text: string,
): Matches {
  const fitOf = fitFinder(text);
  const found = [...candidates]
    .flatMap(([names, hit]) => {
      const match = fitOf(names);
      return match ? [{ ...match, hit: hit() }] : [];
    })
    .sort((a, b) => a.mistakes - b.mistakes || Number(leads(b)) - Number(leads(a)));
  const hitsWith = (wanted: Fit): Hit[] =>
    found.filter(({ fit }) => fit === wanted).map(({ hit }) => hit);
  return Object.fromEntries(FITS.map((fit) => [fit, hitsWith(fit)])) as Matches;
}

export const pagesNamed = ({ pages }: NameIndex, text: string): Matches =>
  matchesAmong(
    pages.map((page) => [page.names, () => page]),
    text,
  );

/** A code's result leads to its row. */
export function codesNamed({ pages, codeKind }: NameIndex, text: string): Matches {
  const codes = pages.flatMap(({ url, meta, codes = [] }) =>
    codes.map(([anchor, title, id, ...names]): [string[], () => Hit] => [
      names,
      () => ({ url: `${url}#${anchor}`, meta: { title, id, kind: codeKind, summary: meta.title } }),
    ]),
  );
  return matchesAmong(codes, text);
}
