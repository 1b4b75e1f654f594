// What classes, slots, enums and their values have in common: wording, IRIs and mappings.
import { unlessEmpty } from '../collections.ts';
import type { Json, JsonObject } from '../json.ts';
import { textOf, type Keys, type SchemaElement } from './element.ts';
import type { Section } from './schema.ts';
import type { SchemaTranslation } from './translation.ts';

const MAPPING_KEYS = Object.entries({
  exact_mappings: 'exact',
  close_mappings: 'close',
  broad_mappings: 'broad',
  narrow_mappings: 'narrow',
  related_mappings: 'related',
  mappings: 'related',
});

const MATURITY_BY_STATUS: Record<string, string> = {
  'bibo:status/forthcoming': 'candidate',
  'bibo:status/published': 'normative',
  testing: 'candidate',
  release: 'normative',
};

export function wordingIn(keys: Keys): {
  label?: string;
  definition?: string;
  synonyms?: string[];
} {
  const structured =
    keys.from('structured_aliases')?.named('structured_aliases', 'literal_form') ?? [];

  for (const alias of structured) {
    alias.markRead();
  }

  const aliases = [
    ...(keys.from('aliases')?.texts('aliases') ?? []),
    ...structured.map(({ name }) => name),
  ];
  return {
    label: textOf(keys, 'title')?.trim() || undefined,
    definition: textOf(keys, 'description')?.trim() || undefined,
    synonyms: unlessEmpty([...new Set(aliases.filter((alias) => alias.trim()))]),
  };
}

export const isDeprecated = (element: SchemaElement): true | undefined =>
  (element.from('deprecated') && element.json('deprecated') !== false) || undefined;

export function mappingsOf(
  element: SchemaElement,
  { namespaces }: SchemaTranslation,
): { curie: string; uri?: string; match: string }[] {
  return MAPPING_KEYS.filter(([key]) => element.from(key)).flatMap(([key, match]) =>
    element.texts(key).map((curie) => ({ curie, uri: namespaces.expand(curie), match })),
  );
}

function equivalentsOf(
  element: SchemaElement,
  translation: SchemaTranslation,
  lostCurie: string | undefined,
): JsonObject | undefined {
  const lost = lostCurie
    ? [{ curie: lostCurie, uri: translation.namespaces.expand(lostCurie), match: 'exact' }]
    : [];
  const entries = [...lost, ...mappingsOf(element, translation)].map(
    ({ curie, uri, match }): [string, Json] => [
      curie,
      { vocabulary: curie.replace(/^\w+:\/\/([^/]+).*|:.*/, '$1'), label: curie, uri, match },
    ],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function samplesOf(element: SchemaElement): string[] {
  return element.list('examples').flatMap((example) => {
    const value = example.plain ?? example.json('value') ?? example.json('object');
    const isText = value !== undefined && typeof value !== 'object';
    example.markRead();
    // A value is shown as it was typed, which keeps 007 and 1.10.
    return (
      (isText ? (example.plain ?? example.text('value')) : undefined) ?? JSON.stringify(value) ?? []
    );
  });
}

export interface Naming {
  id: string;
  /** What follows the default prefix in its IRI. */
  localName: string;
  iriKey: 'class_uri' | 'slot_uri' | 'enum_uri';
  /** Whether an IRI is still to be had. By default, one that no term has is. */
  isFree?: (iri: string) => boolean;
}

/** The first that is free of the IRI that it gives and the one that LinkML would make. */
function claimIri(
  element: SchemaElement,
  { localName, iriKey, isFree }: Naming,
  translation: SchemaTranslation,
): { iri?: string; lostCurie?: string } {
  const { namespaces, takenIris, notes } = translation;
  const given = element.text(iriKey);
  const candidates = [given ?? [], namespaces.defaultCurie(element, localName)]
    .flat()
    .map((curie) => namespaces.expand(curie));
  const iri = candidates.find(
    (candidate) => candidate !== undefined && (isFree?.(candidate) ?? !takenIris.has(candidate)),
  );

  takenIris.add(iri ?? '');
  if (iri !== undefined && iri === candidates[0]) {
    return { iri };
  }

  notes.sharedIri.push(element.name);
  return { iri, lostCurie: given };
}

/** The keys that every kind of term has. */
export function termKeys(
  element: SchemaElement,
  naming: Naming,
  translation: SchemaTranslation,
): JsonObject {
  const { isNative } = translation.conventions;
  const { iri, lostCurie } = isNative ? {} : claimIri(element, naming, translation);
  const { label, ...wording } = wordingIn(element);
  const status = element.text('status') ?? '';
  element.markKeyRead(naming.iriKey);

  return {
    id: naming.id,
    iri,
    label: label ?? (element.name === naming.id ? undefined : element.name),
    ...wording,
    maturity: Object.hasOwn(MATURITY_BY_STATUS, status) ? MATURITY_BY_STATUS[status] : undefined,
    deprecated: isDeprecated(element),
    subsets: unlessEmpty(element.texts('in_subset')),
    sample_values: unlessEmpty(samplesOf(element).filter(Boolean)),
    external_equivalents: equivalentsOf(element, translation, lostCurie),
  };
}

/** The element of its own kind that replaces a deprecated one, if the schema names it. */
export function successorOf(
  section: Section,
  element: SchemaElement,
  { inheritance, conventions }: SchemaTranslation,
): SchemaElement | undefined {
  const [name] = element.texts('deprecated_element_has_exact_replacement');
  const successor =
    name === undefined ? undefined : inheritance.find(section, name.replace(/.*[:/#]/, ''));
  return successor && successor !== element && conventions.isTerm(successor)
    ? successor
    : undefined;
}
