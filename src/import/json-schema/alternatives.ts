// Spells out the choices of a value's schema, as the several things that the value may be.
import {
  BRANCHES_AT_MOST,
  choicesOf,
  identityOfChoice,
  reportOverlap,
  type Choice,
} from './choices.ts';
import { FIELD_KEYWORDS, reportUnchecked } from './keywords.ts';
import { impliedKinds, kindsIn, listedIn } from './kinds.ts';
import { derivedNode, hasAny, type SchemaNode } from './node.ts';
import type { SchemaSet } from './schema-set.ts';

/** The schemas that a value keeps to if it is one of those things. */
export type Alternative = SchemaNode[];

const CODES_AT_MOST = 10_000;

export function isOnlyObjects(parts: SchemaNode[], schemas: SchemaSet, depth = 0): boolean {
  const kinds = impliedKinds(parts) ?? kindsIn(parts);
  const byChoice = ({ branches, keyword }: Choice): boolean =>
    keyword.endsWith('Of') &&
    depth < 4 &&
    branches.every((branch) => isOnlyObjects(schemas.partsOf(branch), schemas, depth + 1));
  return kinds.every((kind) => kind === 'object') || parts.flatMap(choicesOf).some(byChoice);
}

/** A choice between shapes of one record is left to its concept. */
function isOfConcept(choice: Choice, parts: SchemaNode[], schemas: SchemaSet): boolean {
  const branches = choice.branches.map((branch) => schemas.partsOf(branch));
  if (choice.key !== undefined || choice.keyword === 'not') {
    return true;
  }
  if (
    parts.some((part) => hasAny(part, FIELD_KEYWORDS)) ||
    (choice.keyword === 'if' && isOnlyObjects(parts, schemas))
  ) {
    const isObjectsOnly = kindsIn(parts).every((kind) => kind === 'object');
    return isObjectsOnly || branches.every((branch) => kindsIn(branch).includes('object'));
  }

  const onlyDemands = branches.flat().every((part) => !hasAny(part, ['properties', '$ref']));
  const isOneConcept = choice.part.name !== undefined || onlyDemands;
  return (
    isOneConcept &&
    branches.length > 1 &&
    branches.every((branch) => isOnlyObjects(branch, schemas))
  );
}

export function alternativesOf(nodes: SchemaNode[], schemas: SchemaSet): Alternative[] {
  const done: Alternative[] = [];
  const pending = [{ parts: schemas.partsOf(nodes), made: new Set<string>() }];

  for (const { parts, made } of pending) {
    const open = parts.flatMap(choicesOf).filter((choice) => !made.has(identityOfChoice(choice)));
    const choice = open.find((one) => !isOfConcept(one, parts, schemas));
    if (!choice) {
      done.push(withoutChoices(parts, made));
      continue;
    }

    const nowMade = new Set([...made, identityOfChoice(choice)]);
    const isOfCodes = made.size === 0 && choice.branches.flat().every((branch) => listedIn(branch));
    if (
      pending.length + choice.branches.length >
      (isOfCodes ? CODES_AT_MOST : BRANCHES_AT_MOST * 4)
    ) {
      reportUnchecked(schemas.context, choice.part, choice.keyword);
      pending.push({ parts, made: nowMade });
      continue;
    }

    reportOverlap(choice, parts, schemas);
    for (const branch of choice.branches) {
      const all = schemas.partsOf([...parts, ...branch]);
      if (kindsIn(all).length > 0) {
        pending.push({ parts: all, made: nowMade });
      }
    }
  }

  return done;
}

/** The parts without the choices that have been made. */
function withoutChoices(parts: SchemaNode[], made: ReadonlySet<string>): SchemaNode[] {
  return parts.map((part) => {
    const keywords = choicesOf(part)
      .filter((choice) => made.has(identityOfChoice(choice)))
      .map(({ keyword }) => keyword);
    const schema = Object.fromEntries(
      Object.entries(part.schema).filter(([keyword]) => !keywords.includes(keyword)),
    );
    return keywords.length > 0 ? { ...derivedNode(part, schema), choiceName: part.name } : part;
  });
}
