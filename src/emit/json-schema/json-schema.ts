// A JSON Schema for each concept and one for the whole model, strict and open.
import type { Model } from '../../model/model.ts';
import { absolute, artifactPaths } from '../../model/urls.ts';
import { difference, unlessEmpty } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import type { Content, EmittedFile, Emitter, PublishedName } from '../emitter.ts';
import { compactJsonText } from '../json-text.ts';
import { publishedConcepts } from '../published-terms.ts';
import { referringConcepts } from './budget.ts';
import { ConceptSchemas } from './concept-schemas.ts';
import { DIALECT, SchemaDefinitions } from './definitions.ts';

/** Every concept by its name, and then all that they refer to. */
export function everyDefinition(model: Model, definitions: SchemaDefinitions): JsonObject {
  for (const concept of publishedConcepts(model)) {
    definitions.families.concept(concept);
  }

  return definitions.collect();
}

/** Its top lists every concept, since generators write only what the top leads to. */
function wholeSchema(model: Model, open = false): JsonObject {
  const { settings } = model;
  const definitions = new SchemaDefinitions(model, open ? 'open' : 'strict');
  const concepts = publishedConcepts(model).map((concept) => definitions.families.concept(concept));
  return {
    $schema: DIALECT,
    $id: absolute(settings, artifactPaths(model).wholeSchema(open)),
    $comment: 'A record of any concept. For one concept, refer to its name under $defs.',
    title: settings.name,
    anyOf: unlessEmpty(concepts),
    $defs: everyDefinition(model, definitions),
  };
}

function wholeFiles(model: Model): EmittedFile[] {
  const paths = artifactPaths(model);
  const file = (open: boolean): EmittedFile => ({
    path: paths.wholeSchema(open),
    kind: open ? 'wholeOpenSchema' : 'wholeSchema',
    render: () => compactJsonText(wholeSchema(model, open)),
  });

  // Whoever uses such a schema offline relies on its needing no other file.
  const names = (): PublishedName[] =>
    difference(publishedConcepts(model), referringConcepts(model)).map((concept) => ({
      sort: 'self-contained schema',
      name: paths.schema(concept),
      term: concept,
    }));
  return [{ ...file(false), names }, file(true)];
}

function conceptFiles(model: Model): EmittedFile[] {
  const paths = artifactPaths(model);
  const strict = new ConceptSchemas(model, false);
  const open = new ConceptSchemas(model, true);
  const hasCopies = model.edition.kind === 'draft';

  return publishedConcepts(model).flatMap((term): EmittedFile[] => {
    const render = (): Content => strict.content(term);
    return [
      { path: paths.schema(term), term, render },
      ...(hasCopies ? [{ path: paths.schemaCopy(term), term, kind: 'schemaCopy', render }] : []),
      {
        path: paths.schema(term, true),
        term,
        kind: 'openSchema',
        render: () => open.content(term),
      },
    ];
  });
}

export const jsonSchemaEmitter: Emitter = {
  id: 'json-schema',
  kind: 'schema',
  label: { en: 'JSON Schema', fr: 'Schéma JSON', es: 'Esquema JSON' },
  use: {
    en: 'Validate records; refuses unknown keys',
    fr: 'Valider des enregistrements ; refuse les clés inconnues',
    es: 'Validar registros; rechaza claves desconocidas',
  },
  order: 1,
  isAlternate: true,
  otherKinds: {
    schemaCopy: {
      label: {
        en: 'JSON Schema at the IRI',
        fr: 'Schéma JSON à l’IRI',
        es: 'Esquema JSON en el IRI',
      },
      use: {
        en: 'The same file, beside the term',
        fr: 'Le même fichier, à côté du terme',
        es: 'El mismo archivo, junto al término',
      },
      order: 100,
    },
    wholeSchema: {
      label: {
        en: 'JSON Schema of all concepts',
        fr: 'Schéma JSON de tous les concepts',
        es: 'Esquema JSON de todos los conceptos',
      },
      use: { en: 'Generate code', fr: 'Générer du code', es: 'Generar código' },
    },
    wholeOpenSchema: {
      label: {
        en: 'Open JSON Schema of all concepts',
        fr: 'Schéma JSON ouvert de tous les concepts',
        es: 'Esquema JSON abierto de todos los conceptos',
      },
      use: {
        en: 'Allows your own keys and codes',
        fr: 'Admet vos propres clés et codes',
        es: 'Admite claves y códigos propios',
      },
      order: 100,
    },
    openSchema: {
      label: { en: 'Open JSON Schema', fr: 'Schéma JSON ouvert', es: 'Esquema JSON abierto' },
      use: {
        en: 'Allows your own keys and codes',
        fr: 'Admet vos propres clés et codes',
        es: 'Admite claves y códigos propios',
      },
      order: 7,
    },
  },
  mediaTypes: { 'schema.json': 'application/schema+json' },
  frozen: true,
  inProfiles: true,
  files: (model) => [...conceptFiles(model), ...wholeFiles(model)],
};
