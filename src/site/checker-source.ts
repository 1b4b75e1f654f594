// The sources as the browser gets them.
import type { Model } from '../model/model.ts';

/** What the "Check my data" page resolves its model from. */
export const checkerSource = ({ source }: Model): string =>
  JSON.stringify({ ...source, reference: [], matching: [], acknowledgements: [] });
