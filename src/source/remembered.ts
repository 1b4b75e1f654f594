/** The value under a key, made and kept the first time that it is asked for. */
export function remembered<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}
