// Gives each distinct object of the schemas one concept, and its name.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { byCodeUnit, getOrCreate } from '../../source/collections.ts';
import { LIMITS } from '../../source/limits.ts';
import { pascalCase, textOrNothing } from '../draft.ts';
import { alternativesOf } from './alternatives.ts';
import { definingParts } from './choices.ts';
import { FIELD_KEYWORDS } from './keywords.ts';
import { hasAny, identityOfNode, originOfNode, positionIn, type SchemaNode } from './node.ts';
import type { SchemaSet } from './schema-set.ts';
import type { NameHint } from './vocabularies.ts';

export interface SchemaConcept {
  id: string;
  /** The schemas that its records keep to, and their identities. */
  parts: SchemaNode[];
  identities: Set<string>;
  /** The definition that it is, or else the schema in place that words it. */
  node?: SchemaNode;
  /** The concept of whose choices it is one outcome. */
  variantOf?: SchemaConcept;
}

const keyOfParts = (parts: SchemaNode[]): string =>
  JSON.stringify(definingParts(parts).map(identityOfNode).sort(byCodeUnit));

export class ConceptRegistry {
  /** In the order in which they were met. More are added while these are gone through. */
  readonly concepts = new Map<string, SchemaConcept>();
  /** Names that replace those of the schemas, by their origins. */
  readonly givenNames = new Map<string, string>();
  readonly #schemas: SchemaSet;

  constructor(schemas: SchemaSet) {
    this.#schemas = schemas;
  }

  /** The concept of one schema alone, if it is a definition or has been met. */
  existingFor(part: SchemaNode): SchemaConcept | undefined {
    const parts = this.#schemas.partsOf([part]);
    const isOwnConcept =
      part.name !== undefined &&
      parts.some((one) => hasAny(one, FIELD_KEYWORDS)) &&
      alternativesOf([part], this.#schemas).length === 1;
    return isOwnConcept
      ? this.conceptFor(parts, { key: part.name ?? '', owner: '' })
      : this.concepts.get(keyOfParts(parts));
  }

  conceptFor(
    given: SchemaNode[],
    { key, owner }: NameHint,
    variantOf?: SchemaConcept,
  ): SchemaConcept {
    const identity = keyOfParts(given);
    return getOrCreate(this.concepts, identity, () => {
      const { context } = this.#schemas;
      if (this.concepts.size >= LIMITS.importedConcepts) {
        throw new Refusal(
          message('schema.tooManyConcepts', {
            file: context.settings.file,
            limit: LIMITS.importedConcepts,
          }),
        );
      }

      const parts = definingParts(given);
      const isWhole = (part: SchemaNode): boolean =>
        keyOfParts(this.#schemas.partsOf([part])) === identity;
      const named = parts.find((part) => part.name !== undefined && isWhole(part));
      const node = named ?? (variantOf ? undefined : parts.find((part) => part.name === undefined));
      const otherName = variantOf
        ? undefined
        : (textOrNothing(node?.schema.title) ??
          given.findLast(({ choiceName }) => choiceName)?.choiceName);
      const name = pascalCase(
        this.givenNames.get(node ? originOfNode(node) : '') ?? named?.name ?? otherName ?? key,
      );

      const id = context.idFor('concept', name, {
        origin: named ? originOfNode(named) : parts.map(originOfNode).join(' '),
        otherwise: [named || !owner ? `${name}Type` : owner + name],
        isMadeUp: !named,
        position: node && positionIn(node),
      });
      return { id, parts, identities: new Set(parts.map(identityOfNode)), node, variantOf };
    });
  }
}
