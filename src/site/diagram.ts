// Lays out the diagram of a concept and its neighbours.
import type { Concept } from '../model/model.ts';

export interface Box {
  concept: Concept;
  x: number;
  y: number;
}

export interface Diagram {
  width: number;
  height: number;
  centre: Box;
  neighbours: Box[];
  lines: { path: string; isReference: boolean }[];
}

export const BOX = { width: 176, height: 34, characters: 23 };
const WIDTH = 780;
const ROW = 44;
const GAP = 70;

const referredToBy = ({ fields }: Concept): Concept[] =>
  fields.flatMap(({ types }) => types.flatMap(({ range, target }) => range ?? target ?? []));

/**
 * Supertypes above, subtypes below, referring concepts on the left and those referred to on the
 * right.
 */
export function diagramOf(concept: Concept): Diagram | undefined {
  const others = (concepts: Concept[], most: number): Concept[] =>
    [...new Set(concepts)].filter((other) => other !== concept).slice(0, most);
  const above = others(concept.supertypes, 4);
  const below = others(concept.subtypes, 4);
  const left = others(
    concept.referencedBy.flatMap(({ usedBy }) => usedBy),
    6,
  );
  const right = others(referredToBy(concept), 6);
  if (above.length + below.length + left.length + right.length === 0) {
    return undefined;
  }

  const top = above.length > 0 ? GAP : 0;
  const band = Math.max(left.length, right.length, 1) * ROW;
  const height = top + band + (below.length > 0 ? GAP : 0);
  const centre = { concept, x: WIDTH / 2, y: top + band / 2 };
  const spread = (count: number, index: number, step: number): number =>
    (index - (count - 1) / 2) * step;
  const row = (concepts: Concept[], y: number): Box[] =>
    concepts.map((other, index) => ({
      concept: other,
      y,
      x: centre.x + spread(concepts.length, index, BOX.width + 16),
    }));
  const column = (concepts: Concept[], x: number): Box[] =>
    concepts.map((other, index) => ({
      concept: other,
      x,
      y: centre.y + spread(concepts.length, index, ROW),
    }));
  const parents = row(above, ROW / 2);
  const children = row(below, height - ROW / 2);
  const referring = column(left, BOX.width / 2 + 2);
  const referred = column(right, WIDTH - BOX.width / 2 - 2);

  const across = (from: Box, to: Box): string => {
    const start = from.x + BOX.width / 2;
    const end = to.x - BOX.width / 2;
    return `M${start} ${from.y}C${(start + end) / 2} ${from.y} ${(start + end) / 2} ${to.y} ${end} ${to.y}`;
  };
  const toCentre = ({ x, y }: Box): string =>
    `M${x} ${y}V${y + Math.sign(centre.y - y) * 32}H${centre.x}V${centre.y}`;
  return {
    width: WIDTH,
    height,
    centre,
    neighbours: [...parents, ...referring, ...referred, ...children],
    lines: [
      ...[...parents, ...children].map((box) => ({ path: toCentre(box), isReference: false })),
      ...[
        ...referring.map((box) => across(box, centre)),
        ...referred.map((box) => across(centre, box)),
      ].map((path) => ({ path, isReference: true })),
    ],
  };
}
