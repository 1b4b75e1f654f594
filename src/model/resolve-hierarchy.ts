// Resolves which concepts are kinds of which.
import { at } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { LIMITS } from '../source/limits.ts';
import { cutCycles } from './cycles.ts';
import type { Lookup } from './lookup.ts';
import type { Concept, Model } from './model.ts';

export function linkHierarchy({ concepts }: Model, lookup: Lookup): void {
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
