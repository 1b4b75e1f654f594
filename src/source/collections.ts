// Grouping, caching and ordering for maps and lists.
/** The value under a key, made and kept the first time that it is asked for. */
export function getOrCreate<K, V>(
  cache: Pick<Map<K, V>, 'has' | 'get'> & { set(key: K, value: V): unknown },
  key: K,
  create: () => V,
): V {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) {
    return known as V;
  }

  const made = create();
  cache.set(key, made);
  return made;
}

/** The items under each key, each once. An entry without a key is left out. */
export function indexBy<T>(
  entries: Iterable<readonly [string | undefined, T]>,
): Map<string, Set<T>> {
  const index = new Map<string, Set<T>>();
  for (const [key, item] of entries) {
    if (key !== undefined) {
      getOrCreate(index, key, () => new Set<T>()).add(item);
    }
  }

  return index;
}

// Node 20 and the browsers of older phones have neither Map.groupBy nor Set.prototype.difference.

export function groupBy<K, T>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    getOrCreate(groups, keyOf(item), () => []).push(item);
  }

  return groups;
}

export const difference = <T>(items: Iterable<T>, others: ReadonlySet<T>): T[] =>
  [...items].filter((item) => !others.has(item));

/** For a key that is left out where its list or object would be empty. */
export const unlessEmpty = <Value extends object>(value: Value): Value | undefined =>
  Object.keys(value).length > 0 ? value : undefined;

/** An order that does not depend on the machine's locale. */
export function byCodeUnit(a: string, b: string): number {
  if (a === b) {
    return 0;
  }

  return a < b ? -1 : 1;
}

/** The items for which a count is lowest, in their order. */
export function withFewest<T>(items: readonly T[], countOf: (item: T) => number): T[] {
  const counts = items.map(countOf);
  const fewest = Math.min(...counts);
  return items.filter((_item, index) => counts[index] === fewest);
}
