// Loads a guide as Astro compiled it.
import type { MDXInstance } from 'astro';
import { guideModule, type Guide } from './guide.ts';

const GUIDES = import.meta.glob<MDXInstance<object>>('/content/**/*.{md,mdx}');

export function compiledGuide(guide: Guide): Promise<MDXInstance<object>> {
  const load = GUIDES[guideModule(guide)];
  if (!load) {
    throw new Error(`${guide.file} was not compiled`);
  }

  return load();
}
