// Lays out pictures of concepts and the links between them.
import dagre from '@dagrejs/dagre';
import type { Field } from '../model/field-types.ts';
import type { Concept, Model } from '../model/model.ts';
import { difference, getOrCreate, groupBy } from '../source/collections.ts';
import { pathThrough, type Point, type Stretch } from './arrow-path.ts';

export interface Box extends Point {
  concept: Concept;
  width: number;
  height: number;
  /** Its references that are written under its name, where arrows would crowd the picture. */
  rows: string[];
  /** It is what the picture is of, and not just a neighbour. */
  isSubject: boolean;
}

/** A subtype's link to its supertype has no `keys`. */
interface Link {
  from: Concept;
  to: Concept;
  keys: string[];
}

/** An arrow as dagre sees it. Its place and size are those of its label. */
interface Line extends Point {
  points: Point[];
  width: number;
}

export interface Arrow extends Link, Point {
  path: string;
  label: string;
}

export interface Diagram {
  width: number;
  height: number;
  boxes: Box[];
  arrows: Arrow[];
}

export const NAME_HEIGHT = 28;
export const ROW_HEIGHT = 15;
export const LONGEST_LABEL = 30;
const LETTER_WIDTH = 7.6;
const SMALL_LETTER_WIDTH = 6.4;
const ARROWHEAD_LENGTH = 7;
const NEIGHBOURS_A_SIDE = 8;
/** Beyond these, a picture takes long to lay out and cannot be read. */
const CONCEPTS_AT_MOST = 120;
const LINKS_AT_MOST = 300;
/** A picture with more arrows than this gives up those of its busiest concepts. */
const UNCROWDED_LINKS = 40;
const BUSY_INCOMING = 4;
const BUSY_OUTGOING = 8;

function referencesBy(from: Concept, fields: Field[]): Link[] {
  const targets = fields.flatMap(({ name, types }) =>
    types.flatMap(({ range, target }) =>
      [range ?? target].flatMap((to) => (to ? [{ name, to }] : [])),
    ),
  );
  return [...groupBy(targets, ({ to }) => to)]
    .filter(([to]) => to !== from)
    .map(([to, named]) => ({ from, to, keys: [...new Set(named.map(({ name }) => name))] }));
}

const kinshipOf = (from: Concept): Link[] => from.supertypes.map((to) => ({ from, to, keys: [] }));

/** What a concept inherits is drawn once, at its supertype. */
const ownReferences = (concept: Concept): Link[] =>
  referencesBy(
    concept,
    concept.fields.filter(({ declaredBy }) => declaredBy === concept),
  );

function labelOf({ keys: [first = '', ...others] }: Link): string {
  return others.length > 0 ? `${first} +${others.length}` : first;
}

/** One layout serves every language, so a box is as wide as its longest label. */
function widthOf({ label, name, id, domain = '' }: Concept): number {
  const lengths = Object.values(label).map(
    ({ length }) => length + (name === id ? 0 : domain.length + 3),
  );
  return Math.min(LONGEST_LABEL, Math.max(...lengths)) * LETTER_WIDTH + 20;
}

/** An arrow leaves one box by its side and meets the other by its side. */
function stretchesOf(line: Line, from: Box, to: Box, boxes: Box[]): Stretch[] {
  const halfColumn = ({ x }: Point): number =>
    Math.max(0, ...boxes.filter((box) => box.x === x).map(({ width }) => width / 2));
  const margin = (box: Box): number => halfColumn(box) - box.width / 2 + ARROWHEAD_LENGTH;
  const direction = Math.sign(to.x - from.x);
  const between = line.points.slice(1, -1);
  const sideOf = (box: Box, side: number, { y }: Point = box): Point => {
    // Arrows share a side in the order that they come from.
    const room = box.height / 2 - 6;
    const offset = Math.max(-room, Math.min(room, (y - box.y) / 4));
    return { x: box.x + (side * box.width) / 2, y: box.y + offset };
  };

  return [
    { ...sideOf(from, direction, between[0]), before: 0, after: margin(from) },
    ...between.map((point) => {
      const reach = Math.max(halfColumn(point), point.x === line.x ? line.width / 2 : 0);
      return { ...point, before: reach, after: reach };
    }),
    { ...sideOf(to, -direction, between.at(-1)), before: margin(to), after: 0 },
  ];
}

/** The references to and from the busiest concepts. Their arrows would cross the whole picture. */
function crowding(links: Link[]): Link[] {
  if (links.length <= UNCROWDED_LINKS) {
    return [];
  }

  const references = links.filter(({ keys }) => keys.length > 0);
  const incoming = groupBy(references, ({ to }) => to);
  const outgoing = groupBy(references, ({ from }) => from);
  return references.filter(
    ({ from, to }) =>
      (incoming.get(to)?.length ?? 0) >= BUSY_INCOMING ||
      (outgoing.get(from)?.length ?? 0) >= BUSY_OUTGOING,
  );
}

function boxFor(concept: Concept, written: Link[], isSubject: boolean): Box {
  const rows = written
    .filter(({ from }) => from === concept)
    .map((link) => `${labelOf(link)} → ${link.to.name}`);
  const rowWidths = rows.map(({ length }) => length * SMALL_LETTER_WIDTH + 12);
  return {
    concept,
    rows,
    isSubject,
    x: 0,
    y: 0,
    width: Math.max(widthOf(concept), ...rowWidths),
    height: NAME_HEIGHT + rows.length * ROW_HEIGHT,
  };
}

function laidOut(subjects: Concept[], allLinks: Link[], marksSubjects: boolean): Diagram {
  const written = crowding(allLinks);
  const links = difference(allLinks, new Set(written));
  const concepts = [...new Set([...subjects, ...links.flatMap(({ from, to }) => [from, to])])];
  const ids = new Map(concepts.map((concept, index) => [concept, `c${index}`]));
  const idOf = (concept: Concept): string => ids.get(concept) ?? '';
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  const size = {
    rankdir: 'LR',
    nodesep: 10,
    edgesep: 6,
    ranksep: 56,
    marginx: 4,
    marginy: 4,
    width: 0,
    height: 0,
  };

  graph.setGraph(size);

  // dagre writes the places into the objects that it is given.
  const boxes = concepts.map((concept) => {
    const box = boxFor(concept, written, marksSubjects && subjects.includes(concept));
    graph.setNode(idOf(concept), box);
    return box;
  });
  const lines = links.map((link, index) => {
    const label = labelOf(link);
    const line = {
      x: 0,
      y: 0,
      points: [] as Point[],
      width: label.length * SMALL_LETTER_WIDTH,
      height: label ? 12 : 0,
      labelpos: 'c',
    };

    graph.setEdge(idOf(link.from), idOf(link.to), line, String(index));
    return { link, label, line };
  });

  dagre.layout(graph);
  const arrows = lines.map(({ link, label, line }) => {
    const [from, to] = [link.from, link.to].map((end) => boxes[concepts.indexOf(end)]);
    const path = from && to ? pathThrough(stretchesOf(line, from, to, boxes)) : '';
    return { ...link, label, path, x: line.x, y: line.y };
  });
  return { width: Math.ceil(size.width), height: Math.ceil(size.height), boxes, arrows };
}

const ofConcept = new WeakMap<Concept, Diagram | undefined>();

/** A concept with its nearest kin, and some of those that it refers to and that refer to it. */
export function neighbourDiagram(concept: Concept): Diagram | undefined {
  return getOrCreate(ofConcept, concept, () => {
    const users = new Set(concept.referencedBy.flatMap(({ usedBy }) => usedBy));
    const links = [
      kinshipOf(concept),
      concept.subtypes.map((from) => ({ from, to: concept, keys: [] })),
      [...users].flatMap(ownReferences).filter(({ to }) => to === concept),
      referencesBy(concept, concept.fields),
    ].flatMap((side) => side.slice(0, NEIGHBOURS_A_SIDE));
    return links.length > 0 ? laidOut([concept], links, true) : undefined;
  });
}

/** A picture of the whole model, or of one domain. One that would be too large has no `diagram`. */
export interface Overview {
  domain?: string;
  diagram?: Diagram;
}

const ofModel = new WeakMap<Model, Overview[]>();

function overviewOf(concepts: Concept[], domain?: string): Overview[] {
  const links = concepts.flatMap((concept) => [...kinshipOf(concept), ...ownReferences(concept)]);
  const isDrawn = concepts.length <= CONCEPTS_AT_MOST && links.length <= LINKS_AT_MOST;
  return links.length === 0
    ? []
    : [{ domain, diagram: isDrawn ? laidOut(concepts, links, domain !== undefined) : undefined }];
}

export function overviewsOf(model: Model): Overview[] {
  return getOrCreate(ofModel, model, () => {
    const concepts = [...model.concepts.values()];
    const domains = [...groupBy(concepts, ({ domain }) => domain)].filter(([domain]) => domain);
    return [
      ...overviewOf(concepts),
      ...domains.flatMap(([domain, members]) => overviewOf(members, domain)),
    ];
  });
}
