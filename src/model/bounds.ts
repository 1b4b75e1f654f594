// The rows of the constraint table for the lowest and the highest value, which differ little.
import { message } from '../messages/message.ts';
import type { Json } from '../source/json.ts';
import type { ConstraintRow } from './constraint-row.ts';
import { DATATYPES, hasForm, type DatatypeName } from './datatypes.ts';
import { daysPattern, earliest, latest, stepOf, valueAt } from './order.ts';

type BoundLimit = number | string;

interface BoundOptions {
  side: 'lower' | 'upper';
  /** Its keyword in JSON Schema. */
  name: 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum';
  shacl: `sh:${string}`;
}

/**
 * The point of the line at which a bound stands. The bound 1990 lets all of that year in, or keeps
 * all of it out.
 */
export function edgeOf(
  limit: Json,
  datatype: DatatypeName,
  side: 'lower' | 'upper',
  isExclusive = false,
): number {
  const isAtStart = (side === 'lower') !== isExclusive;
  return isAtStart ? earliest(limit, datatype) : latest(limit, datatype);
}

function typedBound(limit: BoundLimit, datatype: DatatypeName): BoundLimit | undefined {
  if (DATATYPES[datatype].scale === 'number') {
    return typeof limit === 'number' ? limit : undefined;
  }

  return hasForm(String(limit), datatype) ? String(limit) : undefined;
}

export function boundRow({ side, name, shacl }: BoundOptions): ConstraintRow<BoundLimit> {
  const isExclusive = name.startsWith('exclusive');
  const inwards = side === 'lower' ? 1 : -1;
  const edge = (limit: BoundLimit, datatype: DatatypeName): number =>
    edgeOf(limit, datatype, side, isExclusive);

  /** The value that is some steps inside the bound. */
  function inside(steps: number, limit: BoundLimit, datatype: DatatypeName): BoundLimit {
    const step = stepOf(datatype) || (datatype === 'datetime' ? 1000 : 1);
    return valueAt(
      edge(limit, datatype) + inwards * step * (isExclusive ? steps + 1 : steps),
      datatype,
    );
  }

  // Dates sort as their text does, so a pattern can bound them. With zones, times do not.
  const patternFor = (limit: BoundLimit, datatype: DatatypeName): string | undefined =>
    datatype === 'datetime' ? undefined : daysPattern(String(inside(0, limit, datatype)), side);

  return {
    suits: ['integer', 'decimal', 'date', 'partial_date', 'datetime'],
    bound: { side, of: 'value', isExclusive },
    typed: typedBound,
    jsonSchema(limit, datatype) {
      if (typeof limit === 'number') {
        return { [name]: limit };
      }

      const pattern = patternFor(limit, datatype);
      return pattern === undefined ? undefined : { pattern };
    },
    shacl(limit, datatype, isText) {
      if (typeof limit === 'number') {
        return { [shacl]: limit };
      }
      if (!isText && datatype !== 'partial_date') {
        return { [shacl]: { value: limit } };
      }

      const pattern = patternFor(limit, datatype);
      return pattern === undefined ? undefined : { 'sh:pattern': pattern };
    },
    excel: side === 'lower' ? 'from' : 'to',
    check(limit, datatype) {
      const point = edge(limit, datatype);
      // A partial date keeps to a bound if any of its days does.
      const bestOf = side === 'lower' ? latest : earliest;
      return (value) => {
        const margin = inwards * (bestOf(value, datatype) - point);
        return isExclusive ? margin > 0 : margin >= 0;
      };
    },
    wording: (limit) =>
      message(typeof limit === 'number' ? `limit.${name}` : `limit.date.${name}`, {
        limit: String(limit),
      }),
    isTighter: (next, previous, datatype) =>
      !(inwards * (edge(next, datatype) - edge(previous, datatype)) <= 0),
    justPast(limit, datatype) {
      const past = inside(-1, limit, datatype);
      return typeof past === 'number'
        ? [past, Math.round(past), (past + Number(limit)) / 2]
        : [past];
    },
    justWithin: (limit, datatype) => [inside(0, limit, datatype)],
  };
}
