// Keeps HTML that many pages share.
import { getOrCreate } from '../source/collections.ts';

const rendered = new WeakMap<object, Map<string, Promise<string>>>();

export function renderedOnce(
  subject: object,
  part: string,
  render: () => Promise<string>,
): Promise<string> {
  const parts = getOrCreate(rendered, subject, () => new Map<string, Promise<string>>());
  return getOrCreate(parts, part, render);
}
