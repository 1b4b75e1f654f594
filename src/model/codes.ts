// Questions about the codes of vocabularies.
import type { Code, Model, Vocabulary } from './model.ts';
import { standardIri } from './urls.ts';

/** A code's IRI in the namespace of its standard, if its vocabulary names one. */
export function namespaceIri({ vocabulary, source, local }: Code): string | undefined {
  const { namespace } = vocabulary.source;
  return namespace && !local
    ? standardIri(namespace, source.standard_code ?? source.code)
    : undefined;
}

/** The code that an IRI names, under `base_uri` or under its vocabulary's own namespace. */
export function codeWithIri(model: Model, iri: string): Code | undefined {
  for (const { codes, codeNamespace, source } of model.vocabularies.values()) {
    const mayHaveIt =
      [codeNamespace, source.namespace].some((start) => start && iri.startsWith(start)) ||
      source.values.some((value) => value.iri !== undefined);
    const found = mayHaveIt
      ? [...codes.values()].find((code) => code.iri === iri || namespaceIri(code) === iri)
      : undefined;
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
