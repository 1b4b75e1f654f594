import type { Concept, Model } from '../../model/model.ts';
import { absolute, artifactPaths } from '../../model/urls.ts';
import type { JsonObject } from '../../source/schema-builder.ts';
import { annotations, SchemaDefinitions } from './definitions.ts';

export const DIALECT = 'https://json-schema.org/draft/2020-12/schema';

export function conceptSchema(model: Model, concept: Concept, open = false): JsonObject {
  const paths = artifactPaths(model);
  const definitions = new SchemaDefinitions(open ? 'open' : 'strict');
  return {
    $schema: DIALECT,
    $id: absolute(model.settings, paths.schema(concept, open)),
    $comment: `A record of ${concept.iri}. To make it linked data, set "@context" to ${absolute(model.settings, paths.context('fallback'))}`,
    ...annotations(concept),
    ...definitions.root(concept),
    examples: concept.examples.length > 0 ? concept.examples : undefined,
    $defs: definitions.collect(),
  };
}
