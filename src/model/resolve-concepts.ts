// Resolves the fields of concepts: those that they inherit, list and refine.
import { at, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { getOrCreate } from '../source/collections.ts';
import type { SourceOf } from '../source/schemas.ts';
import { checkDictionaries } from './dictionaries.ts';
import type { Field } from './field-types.ts';
import { allFieldsOf, createField, isRecordKey, isScoped, keysOf } from './fields.ts';
import type { Lookup } from './lookup.ts';
import type { Category, Concept, Model, Property, TermBase } from './model.ts';
import { keysMadeOrdinary, ownKey, refinesInPlace } from './own-properties.ts';
import { checkLoosening, joinedField } from './refinements.ts';
import { DemandBuilder, refinementsIn, type WrittenRefinement } from './resolve-demands.ts';
import { findCategory, noteUses } from './resolve-properties.ts';

export function createConcept(base: TermBase, source: SourceOf<'concept'>): Concept {
  const examples = source.examples ?? [];
  return {
    ...base,
    kind: 'concept',
    source,
    examples,
    supertypes: [],
    subtypes: [],
    ancestors: [],
    family: [],
    fields: [],
    recordKeys: [],
    rules: [],
    unique: [],
    open: source.open ?? false,
    idKey: 'id',
    typeKey: 'type',
    groups: [],
    referencedBy: [],
  };
}

function groupFields(concept: Concept, model: Model, lookup: Lookup): Concept['groups'] {
  const groups = new Map<Category | undefined, Field[]>();
  const placed = new Set<Field>();
  const place = (category: Category | undefined, field: Field): void => {
    if (!placed.has(field)) {
      groups.set(category, [...(groups.get(category) ?? []), field]);
    }

    placed.add(field);
  };

  concept.source.property_groups?.forEach((group, index) => {
    const origin = at(concept.origin, 'property_groups', index);
    const category = findCategory(model, group.category, at(origin, 'category'), lookup.report);
    const fields = lookup.each(group.properties, at(origin, 'properties'), (name, where) =>
      lookup.field(concept.fields, concept.key, name, where),
    );

    for (const field of fields) {
      place(category, field);
    }
  });
  for (const field of concept.fields) {
    place(field.property.category, field);
  }

  return [...groups]
    .map(([category, fields]) => ({ category, fields }))
    .sort((a, b) => Number(!a.category) - Number(!b.category));
}

function inPlaceRefinements(concept: Concept): WrittenRefinement[] {
  return (concept.source.properties ?? []).flatMap((item, index) => {
    if (typeof item === 'string' || !refinesInPlace(concept, item)) {
      return [];
    }

    const { id, ...source } = item;
    return { name: id, source, origin: at(concept.origin, 'properties', index) };
  });
}

/** The properties that a concept lists: shared ones by name, and its own. */
function listedProperties(concept: Concept, model: Model, lookup: Lookup): Property[] {
  const { source, origin, domain } = concept;
  const names = source.properties?.map((item) =>
    typeof item === 'string' ? item : ownKey(concept, item.id),
  );
  const refined = new Set(inPlaceRefinements(concept).map(({ name }) => ownKey(concept, name)));
  const listed = lookup.each(names, at(origin, 'properties'), (name, place) =>
    refined.has(name) ? undefined : lookup.term(model.properties, 'property', name, place, domain),
  );
  return [
    ...listed,
    ...keysMadeOrdinary(concept).flatMap((id) => model.properties.get(ownKey(concept, id)) ?? []),
  ];
}

/**
 * A key of a record can mean only one property. A field that would take a taken key is reported and
 * left out.
 */
function withDistinctKeys(fields: Field[], concept: Concept, report: Report): Field[] {
  const holders = new Map<string, Field>();

  return fields.filter((field) => {
    const key = keysOf(field).find((candidate) => holders.has(candidate));
    const earlier = holders.get(key ?? '');
    for (const own of keysOf(field)) {
      holders.set(own, earlier ?? field);
    }

    // Two shared properties with one key are reported once, as a clash in the context.
    const isReportedElsewhere =
      earlier && ![earlier, field].some((one) => isScoped(one.property) || isRecordKey(one));
    if (!earlier || isReportedElsewhere) {
      return true;
    }

    const clash = message('field.keyTwice', {
      concept: concept.key,
      key,
      first: earlier.property.key,
      second: field.property.key,
    });
    if (field.declaredBy !== concept) {
      report('supertypes-disagree', at(concept.origin, 'supertypes'), clash);
    } else {
      report(
        'duplicate-id',
        field.property.owner === concept ? field.property.origin : at(concept.origin, 'properties'),
        clash,
      );
    }

    return false;
  });
}

function inheritedAndListed(concept: Concept, model: Model, lookup: Lookup): Field[] {
  const fields = new Map<string, Field>();
  const isKeptKey = (field: Field): boolean =>
    !isRecordKey(field) || [concept.idKey, concept.typeKey].includes(field.name);

  for (const field of concept.supertypes.flatMap(allFieldsOf).filter(isKeptKey)) {
    const earlier = fields.get(field.property.key);
    fields.set(
      field.property.key,
      earlier ? joinedField(earlier, field, concept, model, lookup) : field,
    );
  }

  for (const property of listedProperties(concept, model, lookup)) {
    property.usedBy.push(concept);
    getOrCreate(fields, property.key, () => createField(property, concept));
  }

  return withDistinctKeys([...fields.values()], concept, lookup.report);
}

/** A supertype whose records give the key a name of its own comes first. */
function inheritedKey(concept: Concept, which: 'idKey' | 'typeKey'): string {
  const keys = concept.supertypes.map((supertype) => supertype[which]);
  return keys.find((key) => !key.startsWith('@')) ?? keys[0] ?? concept[which];
}

function identifyingField(
  { source, supertypes, fields, key, origin }: Concept,
  lookup: Lookup,
): Field | undefined {
  const name =
    source.identified_by ?? supertypes.find(({ identifiedBy }) => identifiedBy)?.identifiedBy?.name;
  return name === undefined
    ? undefined
    : lookup.field(fields, key, name, at(origin, 'identified_by'));
}

function linkConcept(concept: Concept, model: Model, lookup: Lookup): void {
  const { origin, supertypes } = concept;
  concept.idKey = concept.source.id_key ?? inheritedKey(concept, 'idKey');
  concept.typeKey = concept.source.type_key ?? inheritedKey(concept, 'typeKey');
  const ordinary: string[] = keysMadeOrdinary(concept);
  const { source } = concept;
  const refinements = refinementsIn(source, origin).filter(({ name }) => !ordinary.includes(name));

  const builder = new DemandBuilder(
    concept,
    inheritedAndListed(concept, model, lookup),
    model,
    lookup,
  );

  builder.refine(
    [...inPlaceRefinements(concept), ...refinements],
    concept,
    (field, _before, refinement) => {
      noteUses(field.property, field);
      checkLoosening(field, concept, refinement, lookup.report);
    },
  );
  for (const field of builder.fieldsNamed(source.optional, at(origin, 'optional'))) {
    field.required = false;
    field.recommended = false;
  }

  builder.require(source, origin);
  builder.inherit(supertypes);
  builder.addRules(source, origin, concept);
  Object.assign(concept, builder.demands);

  const hasField = (key: string): boolean => concept.fields.some(({ name }) => name === key);
  concept.idKey = hasField(concept.idKey) ? '@id' : concept.idKey;
  concept.typeKey = hasField(concept.typeKey) ? '@type' : concept.typeKey;
  concept.identifiedBy = identifyingField(concept, lookup);
  concept.groups = groupFields(concept, model, lookup);
}

export function linkConcepts(model: Model, lookup: Lookup): void {
  const linked = new Set<Concept>();

  function linkAfterSupertypes(concept: Concept): void {
    if (linked.has(concept)) {
      return;
    }

    linked.add(concept);
    concept.supertypes.forEach(linkAfterSupertypes);
    linkConcept(concept, model, lookup);
  }

  model.concepts.forEach(linkAfterSupertypes);
  checkDictionaries(model, lookup.report);
}
