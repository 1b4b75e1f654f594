// Finds the keys that mean different things in different concepts. A context must give those a
// scope.
import type { FieldDefinition } from '../../model/field-types.ts';
import { byKey, embeddableIn, fieldsOf, keysOf, rangesOf } from '../../model/fields.ts';
import type { Concept, Model } from '../../model/model.ts';
import { rdfMeaningOf } from '../../model/rdf-form.ts';
import { indexBy } from '../../source/collections.ts';

/** A key's meaning in a concept: a field, or the JSON-LD keyword that `id` or `type` stands for. */
export type Meaning = FieldDefinition | '@id' | '@type';

const meaningText = (meaning: Meaning): string =>
  typeof meaning === 'string' ? meaning : rdfMeaningOf(meaning);

/** The keys that stand for `@id` and `@type` in a concept's records. */
export function keywordAliasesOf({
  idKey,
  typeKey,
}: Concept): [key: string, keyword: '@id' | '@type'][] {
  const aliases: [string, '@id' | '@type'][] = [
    [idKey, '@id'],
    [typeKey, '@type'],
  ];
  return aliases.filter(([key, keyword]) => key !== keyword);
}

function meaningsIn(concept: Concept): Map<string, Meaning> {
  const meanings = new Map<string, Meaning>(byKey(concept.fields));
  for (const [key, keyword] of keywordAliasesOf(concept)) {
    meanings.set(key, keyword);
  }

  return meanings;
}

const embeddedBy = (meaning: Meaning): Concept[] =>
  typeof meaning === 'string' ? [] : embeddableIn(meaning);

export function contestedKeys({ concepts, properties }: Model): Set<string> {
  const definitions: FieldDefinition[] = [...properties.values(), ...fieldsOf(concepts.values())];
  const meanings = indexBy<Meaning>([
    ['id', '@id'],
    ['type', '@type'],
    ...[...concepts.values()].flatMap(keywordAliasesOf),
    ...definitions.flatMap((field) => keysOf(field).map((key) => [key, field] as const)),
  ]);
  const keysThatDiffer = (describe: (meaning: Meaning) => string): string[] =>
    [...meanings].filter(([, all]) => new Set([...all].map(describe)).size > 1).map(([key]) => key);

  const contested = new Set(keysThatDiffer(meaningText));
  if (contested.size === 0) {
    return contested;
  }

  // A key that embeds different concepts in two places needs a scope in each, if those have
  // contested keys.
  const embedsDifferently = keysThatDiffer((meaning) =>
    embeddedBy(meaning)
      .map(({ key }) => key)
      .join(),
  );
  const holdsContested = (concept: Concept): boolean =>
    [...meaningsIn(concept).keys()].some((key) => contested.has(key));

  let known = 0;
  while (contested.size > known) {
    known = contested.size;
    for (const key of embedsDifferently) {
      if ([...(meanings.get(key) ?? [])].flatMap(embeddedBy).some(holdsContested)) {
        contested.add(key);
      }
    }
  }

  return contested;
}

/**
 * What each contested key means in a record that a field embeds and that has no type. It is
 * undefined where that depends on which subtype the record is of.
 */
export function untypedMeanings(
  field: FieldDefinition,
  contested: ReadonlySet<string>,
): Map<string, Meaning | undefined> {
  const ranges = rangesOf(field);
  const holders = indexBy(
    embeddableIn(field).flatMap((concept) =>
      [...meaningsIn(concept)]
        .filter(([key]) => contested.has(key))
        .map(([key, meaning]) => [key, { concept, meaning }] as const),
    ),
  );

  function settle(all: { concept: Concept; meaning: Meaning }[]): Meaning | undefined {
    // Without the keyword, not even a record with a type could be read.
    const keyword = all.find(({ meaning }) => typeof meaning === 'string');
    // A subtype's meaning gives way to that of the range itself, which is what an untyped record
    // most likely is.
    const leading = all.filter(
      ({ concept }) =>
        !all.some(
          (other) => ranges.includes(other.concept) && concept.ancestors.includes(other.concept),
        ),
    );
    const variants = new Set(
      leading.map(
        ({ meaning }) =>
          `${meaningText(meaning)} ${embeddedBy(meaning)
            .map(({ key }) => key)
            .join()}`,
      ),
    );
    return keyword?.meaning ?? (variants.size === 1 ? leading[0]?.meaning : undefined);
  }

  return new Map([...holders].map(([key, all]) => [key, settle([...all])]));
}
