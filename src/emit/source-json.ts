// source.json: the sources, for projects that extend this one.
import { artifactPaths } from '../model/urls.ts';
import { publishedSourceText } from '../source/bases/published-source.ts';
import type { Emitter } from './emitter.ts';

export const sourceEmitter: Emitter = {
  id: 'source',
  label: { en: 'Sources', fr: 'Sources', es: 'Fuentes' },
  use: {
    en: 'Build another standard on this one',
    fr: 'Bâtir une autre norme sur celle-ci',
    es: 'Construir otro estándar sobre este',
  },
  mediaTypes: { json: 'application/json' },
  frozen: true,
  files: (model) => [
    { path: artifactPaths(model).source, render: () => publishedSourceText(model.source) },
  ],
};
