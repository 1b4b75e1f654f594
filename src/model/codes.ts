// Questions about the codes of vocabularies.
import { getOrCreate } from '../source/collections.ts';
import type { Code, Model, Vocabulary } from './model.ts';
import { standardIri } from './urls.ts';

/** A code's IRI in the namespace of its standard, if its vocabulary names one. */
export function namespaceIri({ vocabulary, source, local }: Code): string | undefined {
  const { namespace } = vocabulary.source;
  return namespace && !local
    ? standardIri(namespace, source.standard_code ?? source.code)
    : undefined;
}

const codesByIri = new WeakMap<Vocabulary['codes'], Map<string | undefined, Code>>();

/** Of several codes with one IRI, the first has it. */
function indexByIri(codes: Vocabulary['codes']): Map<string | undefined, Code> {
  const index = new Map<string | undefined, Code>();
  for (const code of [...codes.values()].reverse()) {
    index.set(code.iri, code).set(namespaceIri(code), code);
  }

  return index;
}

/** The code that an IRI names, under `base_uri` or under its vocabulary's own namespace. */
export function codeWithIri(model: Model, iri: string): Code | undefined {
  for (const { codes } of model.vocabularies.values()) {
    const found = getOrCreate(codesByIri, codes, () => indexByIri(codes)).get(iri);
    if (found) {
      return found;
    }
  }

  return undefined;
}

/** Every code with its depth, each parent before its children. */
export function codeTree({ codes }: Vocabulary): { code: Code; depth: number }[] {
  const rows: { code: Code; depth: number }[] = [];
  const pending = [...codes.values()]
    .filter(({ parent }) => !parent)
    .map((code) => ({ code, depth: 0 }))
    .reverse();

  for (let row = pending.pop(); row; row = pending.pop()) {
    rows.push(row);
    for (const code of row.code.children.toReversed()) {
      pending.push({ code, depth: row.depth + 1 });
    }
  }

  return rows;
}

export function standardCodesOf({ source }: Code): string[] {
  return [source.standard_code ?? [], source.other_standard_codes ?? []].flat();
}
