// Resolves concepts: their hierarchy and their fields.
import { at } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { LIMITS } from '../source/limits.ts';
import type { SourceOf } from '../source/schemas.ts';
import { cutCycles } from './cycles.ts';
import { createField } from './fields.ts';
import type { Lookup } from './lookup.ts';
import type { Category, Concept, Field, Model, Property, TermBase } from './model.ts';
import { findCategory } from './resolve-properties.ts';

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
    groups: [],
    referencedBy: [],
  };
}

function linkHierarchy({ concepts }: Model, lookup: Lookup): void {
  const named = (concept: Concept, key: 'supertypes' | 'subtypes'): Concept[] =>
    lookup.each(concept.source[key], at(concept.origin, key), (name, place) =>
      lookup.term(concepts, 'concept', name, place, concept.domain),
    );

  for (const concept of concepts.values()) {
    concept.supertypes = named(concept, 'supertypes');
  }

  for (const concept of concepts.values()) {
    for (const subtype of named(concept, 'subtypes')) {
      if (!subtype.supertypes.includes(concept)) {
        subtype.supertypes.push(concept);
      }
    }
  }

  cutCycles(
    concepts.values(),
    ({ supertypes }) => supertypes,
    (concept, target, circle) => {
      lookup.report(
        'cycle',
        at(concept.origin, 'supertypes'),
        message('concept.cycle', { circle: circle.map(({ key }) => key).join(' → ') }),
      );
      concept.supertypes = concept.supertypes.filter((supertype) => supertype !== target);
    },
  );
  for (const concept of concepts.values()) {
    const ancestors = new Set(concept.supertypes);
    for (const ancestor of ancestors) {
      for (const supertype of ancestor.supertypes) {
        ancestors.add(supertype);
      }

      if (ancestors.size <= LIMITS.inheritanceDepth) {
        continue;
      }

      lookup.report(
        'limit',
        at(concept.origin, 'supertypes'),
        message('concept.tooDeep', { concept: concept.key, limit: LIMITS.inheritanceDepth }),
      );
      concept.supertypes = [];
      ancestors.clear();
    }

    concept.ancestors = [...ancestors];
    concept.family.unshift(concept);
    for (const supertype of concept.supertypes) {
      supertype.subtypes.push(concept);
    }

    for (const ancestor of ancestors) {
      ancestor.family.push(concept);
    }
  }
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

export function linkConcepts(model: Model, lookup: Lookup): void {
  linkHierarchy(model, lookup);
  const resolved = new Set<Concept>();

  function resolveFields(concept: Concept): Field[] {
    if (resolved.has(concept)) {
      return concept.fields;
    }

    resolved.add(concept);
    const { source, origin, domain } = concept;
    const fields = new Map<Property, Field>();
    for (const field of concept.supertypes.flatMap(resolveFields)) {
      const earlier = fields.get(field.property);
      fields.set(field.property, {
        ...(earlier ?? field),
        required: field.required || Boolean(earlier?.required),
      });
    }

    for (const property of lookup.each(source.properties, at(origin, 'properties'), (name, place) =>
      lookup.term(model.properties, 'property', name, place, domain),
    )) {
      property.usedBy.push(concept);
      if (!fields.has(property)) {
        fields.set(property, createField(property, concept));
      }
    }

    concept.fields = [...fields.values()];
    for (const field of lookup.each(source.required, at(origin, 'required'), (name, place) =>
      lookup.field(concept.fields, concept.key, name, place),
    )) {
      field.required = true;
    }

    concept.groups = groupFields(concept, model, lookup);
    return concept.fields;
  }

  model.concepts.forEach(resolveFields);
}
