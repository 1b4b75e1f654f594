// Drafts the concept of an object's schemas: its supertypes, fields, rules and subtypes.
import { isDeepStrictEqual } from 'node:util';
import { message } from '../../messages/message.ts';
import { difference, getOrCreate, unlessEmpty } from '../../source/collections.ts';
import { itemsOf, plainJson, scalarText, type JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { kebabCase, pascalCase } from '../draft.ts';
import { refinementBetween, type ConceptDraft } from '../place-fields.ts';
import {
  choicesOf,
  declaredKeys,
  identityOfChoice,
  isClosing,
  schemasForKey,
  type Choice,
} from './choices.ts';
import { keysNamedIn, rulesFor, type ConditionField, type ConditionScope } from './conditions.ts';
import { reportUnchecked } from './keywords.ts';
import {
  declaredId,
  hasAny,
  identityOfNode,
  positionIn,
  requiredIn,
  type SchemaNode,
} from './node.ts';
import type { ConceptRegistry, SchemaConcept } from './registry.ts';
import type { SchemaSet } from './schema-set.ts';
import type { SchemaValues } from './values.ts';
import { isMade, variantsOf } from './variants.ts';
import { wordingOfParts } from './vocabularies.ts';

interface SchemaField extends ConditionField {
  wording?: JsonObject;
  /** For a field that no value suits: the keys that it has all the same. */
  kept?: JsonObject;
}

interface Built {
  concept: SchemaConcept;
  /** Inherited ones too. */
  fields: Map<string, SchemaField>;
  /** The choices that its rules say, or that have been reported. */
  settled: Set<string>;
}

const ANY_VALUE = { type: 'json', nullable: true };

const keysInForce = (field: SchemaField | undefined): JsonObject =>
  field?.kept ?? { ...field?.wording, ...(field?.data ?? ANY_VALUE) };

function fieldWording(parts: SchemaNode[], context: ImportContext): JsonObject {
  const examples = parts.flatMap(({ schema }) => [
    ...itemsOf(schema.examples),
    ...itemsOf(schema.example),
  ]);
  const samples = examples
    .filter((example) => typeof example !== 'object' && example !== '')
    .map(scalarText);
  return plainJson({
    ...wordingOfParts(parts, context),
    sample_values: unlessEmpty([...new Set(samples)]),
  });
}

/** `id` and `type` are keys like any other in a schema, so a record names itself under others. */
const recordKeysFor = (fields: ReadonlyMap<string, unknown>): JsonObject => ({
  id_key: fields.has('@id') ? '_iri' : '@id',
  type_key: fields.has('@type') ? '_concept' : '@type',
});

export class ConceptBuilder {
  readonly drafts: ConceptDraft[] = [];
  readonly #schemas: SchemaSet;
  readonly #registry: ConceptRegistry;
  readonly #values: SchemaValues;
  readonly #built = new Map<SchemaConcept, Built>();

  constructor(schemas: SchemaSet, registry: ConceptRegistry, values: SchemaValues) {
    this.#schemas = schemas;
    this.#registry = registry;
    this.#values = values;
  }

  build(concept: SchemaConcept): Built {
    return getOrCreate(this.#built, concept, () => this.#draft(concept));
  }

  /** A concept that has one of another's keys in its own way cannot be a supertype beside it. */
  #supertypesOf(concept: SchemaConcept): Built[] {
    const isWithin = ({ identities }: SchemaConcept): boolean =>
      identities.size < concept.identities.size &&
      difference(identities, concept.identities).length === 0;
    const candidates = concept.parts
      .flatMap((part) => this.#registry.existingFor(part) ?? [])
      .sort((a, b) => b.identities.size - a.identities.size);

    const supertypes: Built[] = [];
    for (const candidate of [concept.variantOf ?? [], candidates].flat().filter(isWithin)) {
      const built = this.build(candidate);
      const isCovered = [...candidate.identities].every((part) =>
        supertypes.some((other) => other.concept.identities.has(part)),
      );
      const agrees = supertypes.every(({ fields }) =>
        [...built.fields].every(([key, field]) => (fields.get(key) ?? field) === field),
      );
      if (!isCovered && agrees) {
        supertypes.push(built);
      }
    }

    return supertypes;
  }

  #field(concept: SchemaConcept, key: string, own: SchemaNode[]): SchemaField {
    const { context } = this.#schemas;
    // The concept's own wording comes before a supertype's.
    const nodes = schemasForKey([...own, ...difference(concept.parts, new Set(own))], key);
    const data = this.#values.keysOf(nodes, { key, owner: concept.id });
    return { nodes, data, wording: fieldWording(this.#schemas.partsOf(nodes), context) };
  }

  #ownKeys(own: SchemaNode[]): string[] {
    const keys = [...new Set([...own.flatMap(declaredKeys), ...requiredIn(own)])];
    const holder = own.find(
      (part) => declaredKeys(part).includes('@context') || requiredIn([part]).has('@context'),
    );
    if (holder) {
      this.#schemas.context.report(
        positionIn(holder, 'properties', '@context'),
        message('schema.contextKey'),
      );
    }

    return keys.filter((key) => key !== '@context');
  }

  /** Makes rules of the choices that rules can say, and subtypes of the others. */
  #settleChoices(built: Built, own: SchemaNode[]): { rules: JsonObject[]; hasVariants: boolean } {
    const { concept, fields, settled } = built;
    const undeclared = new Map<string, ConditionField>();
    const scope: ConditionScope = {
      schemas: this.#schemas,
      required: requiredIn(concept.parts),
      fieldFor: (key) => ({
        ...(fields.get(key) ?? getOrCreate(undeclared, key, () => this.#field(concept, key, own))),
        isDeclared: fields.has(key),
      }),
    };

    const rules: JsonObject[] = [];
    const unsaid: Choice[] = [];
    for (const choice of concept.parts
      .flatMap(choicesOf)
      .filter((one) => !settled.has(identityOfChoice(one)))) {
      const isVariant = choice.keyword !== 'not' && isMade(choice, concept, this.#schemas);
      const said = isVariant && !own.includes(choice.part) ? [] : rulesFor(choice, scope);
      rules.push(...(said ?? []));
      if (said ?? isVariant) {
        settled.add(identityOfChoice(choice));
      } else {
        unsaid.push(choice);
      }
    }

    for (const key of rules.flatMap(({ when, then }) =>
      keysNamedIn([when ?? null, then ?? null]),
    )) {
      getOrCreate(fields, key, () => scope.fieldFor(key));
    }

    const { variants, dropped } = variantsOf(concept, unsaid, this.#schemas);
    dropped.forEach((choice) => settled.add(identityOfChoice(choice)));
    for (const { parts, names } of variants) {
      const key = concept.id + (pascalCase([...new Set(names)].join(' ')) || 'Other');
      this.#registry.conceptFor(parts, { key, owner: '' }, concept);
    }

    return { rules, hasVariants: variants.length > 0 };
  }

  /**
   * `unevaluatedProperties` also refuses the keys that only other parts declare, and a concept does
   * not.
   */
  #reportUnevaluated({ parts }: SchemaConcept): void {
    for (const part of parts.filter(({ schema }) => schema.unevaluatedProperties === false)) {
      const within = this.#schemas.partsOf([part]);
      const branches = within
        .flatMap(choicesOf)
        .flatMap((choice) => this.#schemas.partsOf(choice.branches.flat()));
      if (
        difference(
          parts.flatMap(declaredKeys),
          new Set([...within, ...branches].flatMap(declaredKeys)),
        ).length > 0
      ) {
        reportUnchecked(this.#schemas.context, part, 'unevaluatedProperties');
      }
    }
  }

  #headerOf({ concept, fields }: Built, supertypes: Built[]): ConceptDraft['data'] {
    const { context } = this.#schemas;
    const { id, node, parts } = concept;
    const isClosed = parts.some((part) => isClosing(part) && !hasAny(part, ['patternProperties']));
    const recordKeys = recordKeysFor(fields);
    const [only, other] = supertypes;
    const inheritsKeys =
      only && !other && isDeepStrictEqual(recordKeys, recordKeysFor(only.fields));

    return {
      id,
      ...(node && wordingOfParts([node], context)),
      ...context.original(node && declaredId(node.schema, node.document.draft)),
      supertypes: unlessEmpty(supertypes.map((supertype) => supertype.concept.id)),
      ...(inheritsKeys ? {} : recordKeys),
      open: !isClosed || undefined,
    };
  }

  #draft(concept: SchemaConcept): Built {
    this.#reportUnevaluated(concept);
    const supertypes = this.#supertypesOf(concept);
    const own = concept.parts.filter(
      (part) => !supertypes.some((one) => one.concept.identities.has(identityOfNode(part))),
    );
    const inherited = new Map(supertypes.flatMap(({ fields }) => [...fields]));
    const built: Built = {
      concept,
      fields: new Map(inherited),
      settled: new Set(supertypes.flatMap(({ settled }) => [...settled])),
    };

    const touched = [...inherited.keys()].filter((key) => schemasForKey(own, key).length > 0);
    const fresh = this.#ownKeys(own).filter((key) => !inherited.has(key));
    for (const key of [...touched, ...fresh]) {
      const field = this.#field(concept, key, own);
      // A key that no value suits stays as it was, and a rule forbids it.
      built.fields.set(key, {
        ...field,
        kept: field.data ? undefined : keysInForce(inherited.get(key)),
      });
    }

    const { rules, hasVariants } = this.#settleChoices(built, own);
    const forbidden = [...built.fields].filter(
      ([key, { data }]) => !data && (!inherited.has(key) || inherited.get(key)?.data),
    );
    const allRules = [
      ...forbidden.map(([key]) => ({ then: { [key]: { present: false } } })),
      ...rules,
    ];

    const refinements = touched.flatMap((key) => {
      const refinement = refinementBetween(
        keysInForce(inherited.get(key)),
        keysInForce(built.fields.get(key)),
      );
      return refinement ? [[key, refinement] as const] : [];
    });
    const { id } = concept;

    this.drafts.push({
      data: {
        ...this.#headerOf(built, supertypes),

        ...(hasVariants && { instantiable: false, infer_subtype: true }),
      },
      fields: [...built.fields]
        .filter(([key]) => !inherited.has(key))
        .map(([key, field]) => ({ key, data: keysInForce(field) })),
      demands: {
        refine: unlessEmpty(Object.fromEntries(refinements)),
        required: unlessEmpty([...requiredIn(own)].filter((key) => built.fields.has(key))),
        rules: unlessEmpty(
          allRules.map((rule, index) => ({
            id: `${kebabCase(id).slice(0, 90)}-${index + 1}`,
            ...rule,
          })),
        ),
      },
    });
    return built;
  }
}
