// A self-contained JSON Schema for each concept, strict and open.
import type { Concept, Model } from '../../model/model.ts';
import { absolute, artifactPaths } from '../../model/urls.ts';
import type { JsonObject } from '../../source/json.ts';
import type { EmittedFile, Emitter } from '../emitter.ts';
import { compactJsonText } from '../json-text.ts';
import { publishedConcepts } from '../published-terms.ts';
import { annotations, SchemaDefinitions } from './definitions.ts';

export const DIALECT = 'https://json-schema.org/draft/2020-12/schema';

export function conceptSchema(model: Model, concept: Concept, open = false): JsonObject {
  const paths = artifactPaths(model);
  const definitions = new SchemaDefinitions(model, open ? 'open' : 'strict');
  const { $comment: unstated, ...root } = definitions.records.root(concept);
  const context = absolute(model.settings, paths.context('fallback'));
  const about = `A record of ${concept.iri}. To make it linked data, set "@context" to ${context}`;

  return {
    $schema: DIALECT,
    $id: absolute(model.settings, paths.schema(concept, open)),
    $comment: typeof unstated === 'string' ? `${about} ${unstated}` : about,
    ...annotations(concept),
    ...root,
    examples: concept.examples.length > 0 ? concept.examples : undefined,
    $defs: definitions.collect(),
  };
}

function filesFor(model: Model, term: Concept): EmittedFile[] {
  const paths = artifactPaths(model);
  const schemaText = (open: boolean): string => compactJsonText(conceptSchema(model, term, open));
  const strict: EmittedFile = { path: paths.schema(term), term, render: () => schemaText(false) };
  const open: EmittedFile = {
    path: paths.schema(term, true),
    term,
    kind: 'openSchema',
    render: () => schemaText(true),
  };
  if (model.edition.kind !== 'draft') {
    return [strict, open];
  }

  // The copy is rendered next, so the text is kept for it, and no longer.
  let keptText: string | undefined;

  function renderAndKeep(): string {
    keptText = schemaText(false);
    return keptText;
  }

  function renderCopy(): string {
    const text = keptText ?? schemaText(false);
    keptText = undefined;
    return text;
  }

  return [
    { ...strict, render: renderAndKeep },
    { path: paths.schemaCopy(term), term, kind: 'schemaCopy', render: renderCopy },
    open,
  ];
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
      label: { en: 'JSON Schema (copy)', fr: 'Schéma JSON (copie)', es: 'Esquema JSON (copia)' },
      use: {
        en: 'The same file, beside the term',
        fr: 'Le même fichier, à côté du terme',
        es: 'El mismo archivo, junto al término',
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
      order: 2,
    },
  },
  mediaTypes: { 'schema.json': 'application/schema+json' },
  frozen: true,
  inProfiles: true,
  files: (model) => publishedConcepts(model).flatMap((concept) => filesFor(model, concept)),
};
