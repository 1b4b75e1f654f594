/** One step into another system's record: `telecom[system=phone]`, `address[0]`, `line[]` or `name`. */
export interface PathStep {
  key: string;
  /** Set when the value is a list: which of its items are meant. */
  select?: 'all' | number | { key: string; value: string };
}

export function parseFieldPath(path: string): PathStep[] | undefined {
  const steps: PathStep[] = [];
  let rest = `.${path}`;
  while (rest) {
    const found = /^\.([^.[\]]+)(\[(?:(\d{1,3})|([^=\]]+)=([^\]]+))?\])?/.exec(rest);
    const [whole, key, brackets, index, selectKey, value] = found ?? [];
    if (!whole || !key || key === '__proto__') return undefined;
    const select = index ? Number(index) : selectKey && value ? { key: selectKey, value } : 'all';
    steps.push(brackets ? { key, select } : { key });
    rest = rest.slice(whole.length);
  }
  return steps;
}
