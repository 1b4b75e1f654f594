// LinkML's names and CURIEs, and the ids and IRIs that they become.
import { isSafeName } from '../names.ts';
import type { SchemaElement, SchemaFile } from './element.ts';
import type { LinkmlSchema } from './schema.ts';

/** A slot's key in records, as LinkML's generators make it. */
export const underscored = (name: string): string =>
  name.trim().replace(/\s+/g, '_').replaceAll(',', '').replaceAll('-', '_');

/** A class's or an enum's name in IRIs. */
export function camelCased(name: string): string {
  const words = name.replaceAll(',', '').split(/[\s_]+/);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** Gives out ids that are safe, and that differ in more than case. */
export class Ids {
  readonly #taken = new Set<string>();
  readonly #renamed: string[];

  /** Each id that is not the one wanted is added to `renamed`. */
  constructor(renamed: string[]) {
    this.#renamed = renamed;
  }

  claim(wanted: string, barred: ReadonlySet<string> = new Set()): string {
    const safe =
      wanted
        .replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_')
        .replace(/^[\p{M}-]/u, '_')
        .slice(0, 90) || '_';

    let id = safe;
    for (
      let count = 2;
      !isSafeName(id) || this.#taken.has(id.toLowerCase()) || barred.has(id);
      count++
    ) {
      id = `${safe}_${count}`;
    }

    this.#taken.add(id.toLowerCase());
    if (id !== wanted) {
      this.#renamed.push(`${wanted} → ${id}`);
    }

    return id;
  }
}

/** What `linkml:types` and the usual `default_curi_maps` declare. */
const COMMON_PREFIXES: Record<string, string> = {
  linkml: 'https://w3id.org/linkml/',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  prov: 'http://www.w3.org/ns/prov#',
  dcat: 'http://www.w3.org/ns/dcat#',
  dc: 'http://purl.org/dc/terms/',
  dcterms: 'http://purl.org/dc/terms/',
  foaf: 'http://xmlns.com/foaf/0.1/',
  schema: 'http://schema.org/',
};

const ABSOLUTE = /^([A-Za-z][A-Za-z0-9+.-]*:\/\/|urn:|mailto:|did:|tag:)\S/;
const escaped = (iri: string): string => iri.replace(/[\s<>"{}|\\^`\p{Cc}]/gu, encodeURIComponent);
const withEnding = (id: string): string => (/[/#]$/.test(id) ? id : `${id}/`);

export class Namespaces {
  /** Those that the schema declares. */
  readonly prefixes: Record<string, string>;
  readonly #defaultPrefixes: Map<SchemaFile, string>;
  readonly #hasOboPrefixes: boolean;

  constructor({ tops }: LinkmlSchema) {
    const declared = tops.flatMap((top) =>
      top.pairs('prefixes', 'prefix_prefix', 'prefix_reference'),
    );

    this.prefixes = Object.fromEntries(
      declared.filter(([, namespace]) => ABSOLUTE.test(namespace)),
    );
    this.#defaultPrefixes = new Map(
      tops.map((top) => {
        const prefix = top.text('default_prefix') ?? top.text('id') ?? '';
        return [top.file, prefix.includes(':') ? withEnding(prefix) : `${prefix}:`];
      }),
    );
    this.#hasOboPrefixes = tops
      .flatMap((top) => top.texts('default_curi_maps'))
      .includes('obo_context');
  }

  /** Nothing if its prefix is not declared. */
  expand(curie: string | undefined): string | undefined {
    const [, prefix = '', rest] = /^([^:]+):(.*)$/s.exec(curie ?? '') ?? [];
    const known = [this.prefixes, COMMON_PREFIXES].find((table) => Object.hasOwn(table, prefix))?.[
      prefix
    ];
    const obo =
      this.#hasOboPrefixes && /^[A-Z]\w+$/.test(prefix)
        ? `http://purl.obolibrary.org/obo/${prefix}_`
        : undefined;
    const namespace = rest?.startsWith('//') ? undefined : (known ?? obo);
    if (namespace !== undefined) {
      return escaped(namespace + rest);
    }

    return curie !== undefined && ABSOLUTE.test(curie) ? escaped(curie) : undefined;
  }

  /** What an element is called when it gives no IRI: its name under its file's default prefix. */
  defaultCurie({ file }: SchemaElement, localName: string): string {
    return (this.#defaultPrefixes.get(file) ?? '') + localName;
  }
}
