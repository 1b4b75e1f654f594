// For Astro's own tools, such as `astro check`. Termpress's commands need no configuration file.
import { defineConfig } from 'astro/config';
import { LiveProject } from './src/pipeline/live-project.ts';
import termpress from './src/site/integration.ts';

const { site } = new LiveProject('.');

export default defineConfig({
  integrations: [termpress({ baseUri: site.model.settings.baseUri, site: () => site })],
});
