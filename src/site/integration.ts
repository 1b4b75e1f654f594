// The Astro integration that adds a vocabulary's pages to a site.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import mdx from '@astrojs/mdx';
import type { AstroIntegration } from 'astro';
import { provideSite, type Site } from './site.ts';

export interface TermpressOptions {
  baseUri: string;
  /** Asked for each page, so it may give a newer site each time. */
  site: () => Site | Promise<Site>;
  /** The folder of the route files, if they have been copied. */
  routes?: string;
}

/** For the code in guides. */
const CODE_THEMES = {
  light: 'github-light-high-contrast',
  dark: 'github-dark-high-contrast',
} as const;

const OWN_ROUTES = fileURLToPath(new URL('routes', import.meta.url));

/** Adds the pages of a vocabulary to an Astro project whose content/ folder holds the guides. */
export default function termpress({
  baseUri,
  site,
  routes = OWN_ROUTES,
}: TermpressOptions): AstroIntegration {
  return {
    name: 'termpress',
    hooks: {
      'astro:config:setup': ({ injectRoute, updateConfig, command }) => {
        provideSite(site);
        const { origin, pathname } = new URL(baseUri);
        updateConfig({
          site: origin,
          base: pathname,
          devToolbar: { enabled: false },
          integrations: [mdx()],
          image: { service: { entrypoint: 'astro/assets/services/noop' } },
          markdown: { shikiConfig: { themes: CODE_THEMES } },
          build: { inlineStylesheets: 'never' },
          // Scripts are files, not inline, so that a host can set a strict Content-Security-Policy.
          vite: {
            build: {
              assetsInlineLimit: 0,
              reportCompressedSize: false,
              chunkSizeWarningLimit: 2000,
            },
            worker: { format: 'es' },
          },
        });
        // In the live preview the set of pages changes with every edit, so there they are looked up
        // on request.
        injectRoute({
          pattern: '[...path]',
          entrypoint: join(routes, 'page.astro'),
          prerender: command !== 'dev',
        });
        injectRoute({
          pattern: '404',
          entrypoint: join(routes, 'not-found.astro'),
          prerender: true,
        });
      },
    },
  };
}
