// What a GeoJSON geometry is for SHACL, which sees it as one literal of canonical JSON. Java
// overflows its stack on a group that repeats for each point, so one pattern gives the outline, and
// a second finds what is wrong among the coordinates.
import { GEOMETRIES } from '../../model/datatypes.ts';

const NUMBER = '[-+.e0-9]+';
const NUMBERS = '[-+.e0-9,]+';
const COORDINATES = '[-+.e0-9,\\[\\]]*';
const POSITION = `\\[${NUMBERS}\\]`;
const BBOX = `("bbox":\\[${NUMBER},${NUMBER},${NUMBER},${NUMBERS}\\],)?`;

/** Past this, the members of a list or a collection are not gone through one by one. */
const LONG_TEXT = `${'[ -~]{1000}'.repeat(8)}[ -~]*`;
const MEMBERS_IN_SHORT_TEXT = 250;

const opening = (depth: number): string => '\\['.repeat(depth);
const closing = (depth: number): string => '\\]'.repeat(depth);

/** The first number is at the type's depth, unless a list that may be empty comes before it. */
function coordinatesOf(levels: number[]): string {
  const empty = levels.flatMap((fewest, depth) =>
    fewest === 0 ? [`${opening(depth + 1)}\\]`] : [],
  );
  return `(${[`${opening(levels.length)}[-0-9]`, ...empty].join('|')})${COORDINATES}`;
}

function listOf(item: string, min: number, max = Infinity): string {
  const more = (count: number): number => Math.min(Math.max(count - 1, 0), MEMBERS_IN_SHORT_TEXT);
  const items = `${item}(,${item}){${more(min)},${max > MEMBERS_IN_SHORT_TEXT ? '' : more(max)}}`;
  return `\\[(${items})${min === 0 ? '?' : ''}\\]`;
}

export function geometryPattern(list?: { min: number; max?: number }): string {
  const types = Object.entries(GEOMETRIES).map(
    ([type, levels]) => `${coordinatesOf(levels)}"type":"${type}"`,
  );
  const simple = `\\{${BBOX}"coordinates":(${types.join('|')})\\}`;
  const collection = (members: string): string =>
    `\\{${BBOX}"geometries":${members},"type":"GeometryCollection"\\}`;
  const one = `(${simple}|${collection(listOf(simple, 0))})`;
  const long = `\\[\\{${LONG_TEXT}\\}\\]`;
  return list ? `^(${long}|${listOf(one, list.min, list.max)})$` : `^(${collection(long)}|${one})$`;
}

/** Between two numbers, as many lists open as have closed. */
const UNEVEN_DEPTH = [0, 1, 2, 3].map((depth) => {
  const fewer = depth > 0 ? `\\[{0,${depth - 1}}[-0-9]|` : '';
  return `[0-9]${closing(depth)},(${fewer}${opening(depth + 1)})`;
});

export const BAD_COORDINATES = [
  ...UNEVEN_DEPTH,
  // Only a polygon of a MultiPolygon may be empty.
  '[0-9]\\]{1,2},\\[+\\]|,\\[{2,3}\\]',
  `\\[${NUMBER}\\]`,
  `\\[${POSITION}\\]${COORDINATES}"type":"(Multi)?LineString"`,
  `\\[${POSITION}(,${POSITION}){0,2}\\]${COORDINATES}"type":"(Multi)?Polygon"`,
].join('|');
