// Finds circles in a relation, such as two concepts that are each other's supertype.
/** Reports and cuts every circle in a relation, so that later walks over it end. */
export function cutCycles<T>(
  nodes: Iterable<T>,
  next: (node: T) => T[],
  cut: (node: T, target: T, circle: T[]) => void,
): void {
  const done = new Set<T>();
  for (const start of nodes) {
    const trail = [{ node: start, pending: [...next(start)] }];
    const open = new Set([start]);
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const target = top.pending.shift();
      if (target === undefined) {
        done.add(top.node);
        open.delete(top.node);
        trail.pop();
      } else if (open.has(target)) {
        const path = [...open];
        cut(top.node, target, [top.node, ...path.slice(path.indexOf(target))]);
      } else if (!done.has(target)) {
        open.add(target);
        trail.push({ node: target, pending: [...next(target)] });
      }
    }
  }
}
