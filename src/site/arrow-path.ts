// Draws an arrow through the points that the layout gave it, and clear of every box.

export interface Point {
  x: number;
  y: number;
}

/** A level stretch of an arrow, around a point. */
export interface Stretch extends Point {
  /** How far it reaches back, and on, along the arrow. */
  before: number;
  after: number;
}

/**
 * An SVG path that runs level through each stretch and bends only between them. Boxes stand in
 * columns, so an arrow that is level across each column passes behind none.
 */
export function pathThrough(stretches: Stretch[]): string {
  const [first, ...others] = stretches;
  if (!first) {
    return '';
  }

  const direction = (others.at(-1) ?? first).x < first.x ? -1 : 1;
  const { round } = Math;
  let last = { x: round(first.x + direction * first.after), y: round(first.y) };
  let path = `M${round(first.x)} ${last.y}H${last.x}`;
  for (const { x, y, before, after } of others) {
    const start = round(x - direction * before);
    const end = { x: round(x + direction * after), y: round(y) };
    const middle = round((last.x + start) / 2);
    const bend = `C${middle} ${last.y} ${middle} ${end.y} ${start} ${end.y}`;
    path += `${end.y === last.y ? '' : bend}H${end.x}`;
    last = end;
  }

  return path;
}
