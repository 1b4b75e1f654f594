// Decides which schemas hold all that they need, and which refer to the whole-model schema.
import { termsInValues } from '../../model/fields.ts';
import type { Concept, Model, Vocabulary } from '../../model/model.ts';
import { difference, getOrCreate } from '../../source/collections.ts';
import { publishedConcepts } from '../published-terms.ts';

/**
 * The fields that the schemas of a model may spell out between them. A schema holds every concept
 * that it can embed, so without a limit the output grows with the square of the model.
 */
export const FIELDS_BUDGET = 100_000;
const CODES_AS_LARGE_AS_A_FIELD = 20;

/** The fields that a self-contained schema spells out, counted until they pass the budget. */
function weightOf(
  concept: Concept,
  usesOf: (concept: Concept) => Set<Concept | Vocabulary>,
): number {
  const concepts = new Set(concept.family);
  const used = new Set<Concept | Vocabulary>();
  let weight = 0;

  for (const member of concepts) {
    weight += member.fields.length + 1;
    for (const term of difference(usesOf(member), used)) {
      used.add(term);
      if (term.kind === 'vocabulary') {
        weight += term.codes.size / CODES_AS_LARGE_AS_A_FIELD;
      } else {
        term.family.forEach((embedded) => concepts.add(embedded));
      }
    }

    if (weight > FIELDS_BUDGET) {
      break;
    }
  }

  return weight;
}

const decided = new WeakMap<Model, Set<Concept>>();

/** The concepts whose schemas refer to the whole. The smallest stay self-contained. */
export function referringConcepts(model: Model): Set<Concept> {
  return getOrCreate(decided, model, () => {
    const uses = new Map<Concept, Set<Concept | Vocabulary>>();
    const usesOf = (concept: Concept): Set<Concept | Vocabulary> =>
      getOrCreate(
        uses,
        concept,
        () => new Set(concept.fields.flatMap(({ types }) => termsInValues(types))),
      );
    const weighed = publishedConcepts(model).map((concept) => ({
      concept,
      weight: weightOf(concept, usesOf),
    }));
    if (weighed.reduce((sum, { weight }) => sum + weight, 0) <= FIELDS_BUDGET) {
      return new Set();
    }

    const share = FIELDS_BUDGET / weighed.length;
    const needsOthers = ({ family, fields }: Concept): boolean =>
      family.length > 1 || fields.some(({ types }) => termsInValues(types).length > 0);
    return new Set(
      weighed
        .filter(({ concept, weight }) => weight > share && needsOthers(concept))
        .map(({ concept }) => concept),
    );
  });
}
