// Keeps HTML that is slow to make and the same in every language.
import { getOrCreate } from '../source/collections.ts';

const rendered = new WeakMap<object, Promise<string>>();

export const renderedOnce = (subject: object, render: () => Promise<string>): Promise<string> =>
  getOrCreate(rendered, subject, render);
