// Turns the choices that no rule can say into subtypes, one for each way through them.
import { scalarText } from '../../source/json.ts';
import { textOrNothing } from '../draft.ts';
import {
  BRANCHES_AT_MOST,
  definingParts,
  noObjectFits,
  reportOverlap,
  type Choice,
} from './choices.ts';
import { reportUnchecked } from './keywords.ts';
import { kindsIn, listedIn } from './kinds.ts';
import { childNodes, identityOfNode, type SchemaNode } from './node.ts';
import type { SchemaConcept } from './registry.ts';
import type { SchemaSet } from './schema-set.ts';

interface Variant {
  parts: SchemaNode[];
  names: string[];
}

/** A definition's name, a title, or the constant that tells the branch from the others. */
function branchName(branch: SchemaNode[], schemas: SchemaSet): string | undefined {
  const parts = schemas.partsOf(branch);
  const constants = parts
    .flatMap((part) => childNodes(part, 'properties'))
    .map(listedIn)
    .find((values) => values?.length === 1);
  const name = parts.map((part) => part.name ?? textOrNothing(part.schema.title)).find(Boolean);
  return name ?? constants?.map(scalarText)[0];
}

/** A concept that is one of a choice's branches already has made that choice. */
export function isMade(
  { branches }: Choice,
  { identities }: Pick<SchemaConcept, 'identities'>,
  schemas: SchemaSet,
): boolean {
  return branches
    .map((branch) => schemas.partsOf(branch))
    .some(
      (parts) =>
        kindsIn(parts).includes('object') &&
        definingParts(parts).every((part) => identities.has(identityOfNode(part))),
    );
}

/** The ways through as many of the choices as there is room for. The others are reported. */
export function variantsOf(
  concept: SchemaConcept,
  choices: Choice[],
  schemas: SchemaSet,
): { variants: Variant[]; dropped: Choice[] } {
  let variants: Variant[] = [{ parts: concept.parts, names: [] }];
  const dropped: Choice[] = [];

  for (const choice of choices) {
    const next = variants
      .flatMap(({ parts, names }) =>
        choice.branches.map((branch) => ({
          parts: schemas.partsOf([...parts, ...branch]),
          names: [...names, branchName(branch, schemas) ?? ''],
        })),
      )
      .filter(({ parts }) => !noObjectFits(parts, schemas));

    if (next.length === 0 || next.length > BRANCHES_AT_MOST) {
      // The negation of an `if` stands at the place of that `if`.
      reportUnchecked(
        schemas.context,
        choice.part,
        choice.part.path.at(-1) === 'if' ? 'if' : choice.keyword,
      );
      dropped.push(choice);
    } else {
      reportOverlap(choice, concept.parts, schemas);
      variants = next;
    }
  }

  return { variants: dropped.length < choices.length ? variants : [], dropped };
}
