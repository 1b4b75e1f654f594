// Parses the paths with which a system's file names that system's fields.
/**
 * One step into another system's record: `telecom[system=phone]`, `address[0]`, `line[]` or `name`.
 */
export interface PathStep {
  key: string;
  /** Set when the value is a list: which of its items are meant. */
  select?: 'all' | number | { key: string; value: string };
}

const STEP =
  /^\.(?<key>[^.[\]]+)(?<brackets>\[(?:(?<index>\d{1,3})|(?<name>[^=\]]+)=(?<value>[^\]]+))?\])?/;

function selectionOf({
  index,
  name,
  value,
}: Record<string, string | undefined>): PathStep['select'] {
  if (index) {
    return Number(index);
  }

  return name && value ? { key: name, value } : 'all';
}

/** The steps of a path, or nothing if it is malformed. A lone dot is the value itself. */
export function parseFieldPath(path: string): PathStep[] | undefined {
  const steps: PathStep[] = [];
  let rest = path === '.' ? '' : `.${path}`;

  while (rest) {
    const found = STEP.exec(rest);
    const parts = found?.groups ?? {};
    const { key, brackets } = parts;
    if (!found || !key || key === '__proto__') {
      return undefined;
    }

    steps.push(brackets ? { key, select: selectionOf(parts) } : { key });
    rest = rest.slice(found[0].length);
  }

  return steps;
}
