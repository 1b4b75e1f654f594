// Decides which fields of imported concepts are shared properties, and which each concept's own.
import { isDeepStrictEqual } from 'node:util';
import { message } from '../messages/message.ts';
import { difference, groupBy, unlessEmpty } from '../source/collections.ts';
import { isObject, itemsOf, plainJson, type JsonObject } from '../source/json.ts';
import type { ImportContext } from './context.ts';
import { safeId } from './ids.ts';

/**
 * A key of a concept's records, with its wording and what it takes, as a property would say them.
 */
export interface FieldDraft {
  key: string;
  data: JsonObject;
}

export interface ConceptDraft {
  data: JsonObject & { id: string };
  fields: FieldDraft[];
  /** `refine`, `required`, `rules` and so on, which follow `properties` in the file. */
  demands: JsonObject;
}

/** Keys that a refinement cannot have. */
const PROPERTY_KEYS = [
  'id',
  'key',
  'iri',
  'deprecated',
  'replaced_by',
  'maturity',
  'sample_values',
  'external_equivalents',
];
const DEFAULTS: JsonObject = {
  type: 'string',
  cardinality: 'single',
  link: 'either',
  nullable: false,
  allow_empty: false,
};
const WORDING = ['label', 'definition', 'synonyms'];

/** What turns a field with the keys `base` into one with the keys `wanted`. */
export function refinementBetween(base: JsonObject, wanted: JsonObject): JsonObject | undefined {
  const refinement: JsonObject = {};
  const without: string[] = [];
  const hasConcept = itemsOf(wanted.type).some(
    (type) => typeof type === 'string' && type.startsWith('concept:'),
  );

  for (const key of difference(
    new Set([...Object.keys(wanted), ...Object.keys(base)]),
    new Set(PROPERTY_KEYS),
  )) {
    const value = wanted[key] ?? DEFAULTS[key];
    const isMoot =
      (key === 'link' && !hasConcept) || (value === undefined && WORDING.includes(key));
    if (isMoot || isDeepStrictEqual(value, base[key] ?? DEFAULTS[key])) {
      continue;
    }

    if (value === undefined) {
      without.push(key);
    } else {
      refinement[key] = value;
    }
  }

  return unlessEmpty(plainJson({ ...refinement, without: unlessEmpty(without) }));
}

function ownProperty({ key, data }: FieldDraft, taken: Set<string>): JsonObject {
  const stem = safeId('property', key);
  let id = stem;
  for (let count = 2; taken.has(id.toLowerCase()); count++) {
    id = `${stem}_${count}`;
  }

  taken.add(id.toLowerCase());
  return { id, key: id === key ? undefined : key, ...data };
}

/** Whether a concept of the project has a key as a shared property. Nothing if it lacks the key. */
function isSharedInProject(
  { model }: ImportContext,
  concept: ConceptDraft,
  key: string,
): boolean | undefined {
  const field = model.concepts.get(concept.data.id)?.fields.find(({ name }) => name === key);
  return field && !field.property.owner;
}

/**
 * A key is one shared property if it means the same wherever it is used and the project has no such
 * name. A field that an earlier import placed stays where it is, so that its IRI does.
 */
function sharedProperties(
  concepts: ConceptDraft[],
  context: ImportContext,
): Map<string, JsonObject> {
  const uses = concepts.flatMap((concept) =>
    concept.fields.map((field) => ({
      ...field,
      data: plainJson(field.data),
      wasShared: isSharedInProject(context, concept, field.key),
    })),
  );

  const shared = new Map<string, JsonObject>();
  for (const [key, group] of groupBy(uses, (use) => use.key)) {
    const earlier = group.find(({ wasShared }) => wasShared);
    const isNewAndAlike = group.every(
      ({ data, wasShared }) => wasShared === undefined && isDeepStrictEqual(data, group[0]?.data),
    );
    const data = earlier?.data ?? (isNewAndAlike ? group[0]?.data : undefined);
    if (earlier && data) {
      context.ids.addedTo.add(`property ${key}`);
    } else if (context.ids.holderOf('property', key)) {
      context.lose(message('loss.ownBesideShared'), key);
    }

    if (data && (earlier ?? context.ids.isFree('property', key))) {
      shared.set(key, data);
      context.drafts.push({
        kind: 'property',
        data: { id: context.ids.take('property', key), ...data },
      });
    }
  }

  return shared;
}

/** Drafts the concepts and their shared properties. No key of a record changes. */
export function draftConcepts(concepts: ConceptDraft[], context: ImportContext): void {
  const shared = sharedProperties(concepts, context);

  for (const concept of concepts) {
    const { data, fields, demands } = concept;
    const taken = new Set<string>();
    const refine = new Map(Object.entries(isObject(demands.refine) ? demands.refine : {}));
    const properties = fields.map((field) => {
      const property =
        isSharedInProject(context, concept, field.key) === false
          ? undefined
          : shared.get(field.key);
      const refinement = property && refinementBetween(property, plainJson(field.data));
      if (refinement) {
        refine.set(field.key, refinement);
      }

      return property ? field.key : ownProperty(field, taken);
    });

    context.drafts.push({
      kind: 'concept',
      data: {
        ...data,
        properties: unlessEmpty(properties),
        ...demands,
        refine: unlessEmpty(Object.fromEntries(refine)),
      },
    });
  }
}
