// Writes the pages of terms straight into the output. They are most of a site, and writing one
// through Astro's thread pool and then moving it takes about as long as rendering it.
import { join } from 'node:path';
import type { AstroIntegration, AstroPrerenderer } from 'astro';
import { basePath } from '../model/urls.ts';
import { writeInto } from '../source/files.ts';
import type { Site } from './site.ts';

function writing(
  renderer: AstroPrerenderer,
  { model, pages }: Site,
  out: string,
): AstroPrerenderer {
  const base = basePath(model.settings);
  return {
    ...renderer,
    async render(request, options) {
      const result = await renderer.render(request, options);
      const response = result instanceof Response ? result : result.response;
      const folder = decodeURI(new URL(request.url).pathname.slice(base.length));
      if (pages.get(folder)?.kind !== 'term') {
        return result;
      }
      if (!response.ok) {
        throw new Error(`the page ${folder} has the status ${response.status}`);
      }

      writeInto(out, join(folder, 'index.html'), await response.bytes());
      // Astro writes nothing for an empty answer.
      return new Response(null);
    },
  };
}

export const termPageWriter = (site: Site, out: string): AstroIntegration => ({
  name: 'termpress-term-pages',
  hooks: {
    'astro:build:start': ({ setPrerenderer }) =>
      setPrerenderer((renderer) => writing(renderer, site, out)),
  },
});
