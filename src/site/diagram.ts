// Lays out pictures of concepts and the links between them.
import dagre from '@dagrejs/dagre';
import type { Field } from '../model/field-types.ts';
import type { Concept, Model } from '../model/model.ts';
import { getOrCreate, groupBy } from '../source/collections.ts';

interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  concept: Concept;
  width: number;
  /** It is what the picture is of, and not just a neighbour. */
  isSubject: boolean;
}

/** A subtype's link to its supertype has no `keys`. */
interface Link {
  from: Concept;
  to: Concept;
  keys: string[];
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

export const BOX_HEIGHT = 28;
export const LONGEST_LABEL = 30;
const LETTER_WIDTH = 7.6;
const SMALL_LETTER_WIDTH = 6.4;
const NEIGHBOURS_A_SIDE = 8;
/** Beyond these, a picture takes long to lay out and cannot be read. */
const CONCEPTS_AT_MOST = 120;
const LINKS_AT_MOST = 300;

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

/** Rounds the corners between a line's points. */
function pathThrough(points: Point[]): string {
  const at = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;
  return points
    .map((point, index) => {
      const next = points[index + 1];
      if (index === 0 || !next) {
        return (index === 0 ? 'M' : 'L') + at(point);
      }

      return `Q${at(point)} ${at({ x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 })}`;
    })
    .join('');
}

function laidOut(subjects: Concept[], links: Link[], marksSubjects: boolean): Diagram {
  const concepts = [...new Set([...subjects, ...links.flatMap(({ from, to }) => [from, to])])];
  const ids = new Map(concepts.map((concept, index) => [concept, `c${index}`]));
  const idOf = (concept: Concept): string => ids.get(concept) ?? '';
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  const size = {
    rankdir: 'LR',
    nodesep: 10,
    edgesep: 6,
    ranksep: 30,
    marginx: 4,
    marginy: 4,
    width: 0,
    height: 0,
  };

  graph.setGraph(size);

  // dagre writes the places into the objects that it is given.
  const boxes = concepts.map((concept) => {
    const box = {
      concept,
      x: 0,
      y: 0,
      width: widthOf(concept),
      height: BOX_HEIGHT,
      isSubject: marksSubjects && subjects.includes(concept),
    };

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
  const arrows = lines.map(({ link, label, line: { x, y, points } }) => ({
    ...link,
    label,
    x,
    y,
    path: pathThrough(points),
  }));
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
