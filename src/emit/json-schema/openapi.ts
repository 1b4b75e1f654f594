// An OpenAPI 3.1 document with a component for each concept, for APIs to refer to.
import type { Model } from '../../model/model.ts';
import { defaultText } from '../../model/text.ts';
import { artifactPaths, licenseIri } from '../../model/urls.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import type { Emitter } from '../emitter.ts';
import { compactJsonText } from '../json-text.ts';
import { SchemaDefinitions } from './definitions.ts';
import { everyDefinition } from './json-schema.ts';

/** A component's name may hold only ASCII letters, digits and `._-`. */
function componentNamer(): (name: string) => string {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  return (name) =>
    getOrCreate(names, name, () => {
      let safe = name
        .replace(/[:@]/g, '.')
        .replace(/[^\w.-]/gu, (letter) => `_${letter.codePointAt(0)?.toString(16)}`);
      while (taken.has(safe)) {
        safe += '_';
      }

      taken.add(safe);
      return safe;
    });
}

function openApiDocument(model: Model): JsonObject {
  const { settings } = model;
  const nameOf = componentNamer();
  const definitions = new SchemaDefinitions(
    model,
    'strict',
    (name) => `#/components/schemas/${nameOf(name)}`,
  );
  const schemas = Object.entries(everyDefinition(model, definitions)).map(
    ([name, schema]) => [nameOf(name), schema] as const,
  );

  return {
    openapi: '3.1.0',
    info: {
      title: settings.name,
      version: settings.version,
      description: defaultText(settings.description) || undefined,
      license: settings.license ? { name: settings.license, url: licenseIri(settings) } : undefined,
    },
    servers: [{ url: settings.baseUri.replace(/\/$/, '') }],
    paths: {},
    components: { schemas: Object.fromEntries(schemas) },
  };
}

export const openApiEmitter: Emitter = {
  id: 'openapi',
  label: { en: 'OpenAPI components', fr: 'Composants OpenAPI', es: 'Componentes de OpenAPI' },
  use: { en: 'Describe an API', fr: 'Décrire une API', es: 'Describir una API' },
  mediaTypes: { 'openapi.json': 'application/openapi+json' },
  frozen: true,
  files: (model) => [
    {
      path: artifactPaths(model).whole('openapi.json'),
      render: () => compactJsonText(openApiDocument(model)),
    },
  ],
};
