// Makes the properties that concepts define in place. Each has its IRI and its page under its
// concept's.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { byCodeUnit } from '../source/collections.ts';
import { refinement, type RefinementSource } from '../source/field-schemas.ts';
import type { SourceOf } from '../source/schemas.ts';
import { constraintsIn } from './constraints.ts';
import type { Field } from './field-types.ts';
import { createField } from './fields.ts';
import type { Concept, Model, Property, Settings } from './model.ts';
import { createProperty } from './resolve-properties.ts';
import { definedTwice, resolveTermBase } from './resolve-terms.ts';
import { plainValues } from './resolve-values.ts';

const RECORD_KEY_TYPES = { id: ['string', 'uri'], type: ['string'] };

/**
 * Whether a refinement of `id` or `type` asks for values that a record's identifier or type cannot
 * have.
 */
function makesOrdinary(
  key: 'id' | 'type',
  refinement: RefinementSource | undefined,
): refinement is RefinementSource {
  if (!refinement) {
    return false;
  }

  const hasOtherType = [refinement.type ?? []]
    .flat()
    .some((type) => !RECORD_KEY_TYPES[key].includes(type));
  return (
    hasOtherType || refinement.vocabulary !== undefined || refinement.cardinality === 'multiple'
  );
}

const lists = ({ source }: Concept, id: string): boolean =>
  source.properties?.some((item) => (typeof item === 'string' ? item : item.id) === id) ?? false;

function inheritsOrLists(concept: Concept, key: 'id' | 'type'): boolean {
  return (
    lists(concept, key) ||
    concept.ancestors.some(
      (ancestor) => lists(ancestor, key) || makesOrdinary(key, ancestor.source.refine?.[key]),
    )
  );
}

/** The keys of `refine` that stand for a property of the concept's own. */
export function keysMadeOrdinary(concept: Concept): ('id' | 'type')[] {
  return (['id', 'type'] as const).filter(
    (key) => makesOrdinary(key, concept.source.refine?.[key]) && !inheritsOrLists(concept, key),
  );
}

/**
 * An entry of `properties` with no `type`, which names an inherited property and only says what it
 * takes, refines that property.
 */
export function refinesInPlace(concept: Concept, item: SourceOf<'property'>): boolean {
  const hasOnlyRefiningKeys = Object.keys(item).every(
    (key) => key === 'id' || (key !== 'type' && Object.hasOwn(refinement.properties ?? {}, key)),
  );
  const limitsValues = constraintsIn(item).length > 0;
  return (
    hasOnlyRefiningKeys &&
    limitsValues &&
    concept.ancestors.some((ancestor) => lists(ancestor, item.id))
  );
}

function ownSources(concept: Concept): [source: SourceOf<'property'>, origin: Origin][] {
  const { source, origin } = concept;
  const own: [SourceOf<'property'>, Origin][] = [];
  source.properties?.forEach((item, index) => {
    if (typeof item === 'object' && !refinesInPlace(concept, item)) {
      own.push([item, at(origin, 'properties', index)]);
    }
  });
  for (const id of keysMadeOrdinary(concept)) {
    own.push([{ id, ...source.refine?.[id] }, at(origin, 'refine', id)]);
  }

  return own;
}

export const ownKey = (concept: Concept, id: string): string => `${concept.key}/${id}`;

function createOwnProperty(
  owner: Concept,
  source: SourceOf<'property'>,
  origin: Origin,
  settings: Settings,
  report: Report,
): Property {
  if (source.domain ?? source.domain_override) {
    report(
      'wrong-value',
      at(origin, 'domain'),
      message('property.ownDomain', { concept: owner.key }),
    );
  }

  const inPlace = {
    maturity: owner.maturity,
    ...source,
    domain: owner.domain,
    domain_override: undefined,
  };
  const base = resolveTermBase(
    'property',
    origin,
    inPlace,
    settings,
    report,
    ownKey(owner, source.id),
  );
  return { ...createProperty(base, source), owner, location: `${owner.location}/${source.id}` };
}

/** The shared properties and the concepts' own, in key order. */
export function withOwnProperties(
  { concepts, properties, settings }: Model,
  report: Report,
): Map<string, Property> {
  const all = new Map(
    [...properties.values()].map((property) => [property.key.toLowerCase(), property]),
  );

  for (const concept of concepts.values()) {
    for (const [source, origin] of ownSources(concept)) {
      const property = createOwnProperty(concept, source, origin, settings, report);
      const earlier = all.get(property.key.toLowerCase());
      if (earlier) {
        report('duplicate-id', at(origin, 'id'), definedTwice(property, earlier));
      } else {
        all.set(property.key.toLowerCase(), property);
      }
    }
  }

  const sorted = [...all.values()].sort((a, b) => byCodeUnit(a.key, b.key));
  return new Map(sorted.map((property) => [property.key, property]));
}

/**
 * A record's identifier or type as a field, so that it can be refined, required and named in rules.
 */
export function recordKeyField(
  keyword: '@id' | '@type',
  concept: Concept,
  { settings }: Model,
): Field {
  const id = keyword === '@id' ? concept.idKey : concept.typeKey;
  const base = resolveTermBase(
    'property',
    concept.origin,
    { id },
    settings,
    () => undefined,
    keyword,
  );
  const property = {
    ...createProperty(base, { id }),
    ...plainValues(keyword === '@id' ? 'identifier' : 'string'),
    iri: keyword,
  };
  return createField(property, concept);
}
