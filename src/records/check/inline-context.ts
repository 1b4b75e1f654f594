// The terms that a record's own `@context` defines. Keys and types among them are extensions.
import { isObject, itemsOf, type Json } from '../../source/json.ts';

export type DefinedTerms = ReadonlySet<string>;

export const NO_TERMS: DefinedTerms = new Set();

export function withContext(outer: DefinedTerms, context: Json | undefined): DefinedTerms {
  if (context === undefined) {
    return outer;
  }

  const terms = itemsOf(context)
    .filter(isObject)
    .flatMap((entry) =>
      Object.keys(entry).filter((key) => !key.startsWith('@') && entry[key] !== null),
    );
  return terms.length > 0 ? new Set([...outer, ...terms]) : outer;
}

/** Whether a name is a term, or starts with one as its prefix. */
export const isDefined = (name: string, defined: DefinedTerms): boolean =>
  defined.has(name) || (name.includes(':') && defined.has(name.replace(/:.*/s, '')));
