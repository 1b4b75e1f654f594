// The one list of built-in formats. Pages list a term's files in this order.
import { contextEmitter } from './context/context.ts';
import { credentialsEmitter } from './credentials.ts';
import { crosswalkEmitter } from './crosswalk.ts';
import { declarationsEmitter } from './declarations.ts';
import type { Emitter, FileKind } from './emitter.ts';
import { fhirEmitter } from './fhir.ts';
import { jsonSchemaEmitter } from './json-schema/json-schema.ts';
import { openApiEmitter } from './json-schema/openapi.ts';
import { modelEmitter } from './model-json.ts';
import { jsonLdEmitter } from './rdf/json-ld.ts';
import { turtleEmitter } from './rdf/turtle.ts';
import { shapesEmitter } from './shapes/shapes.ts';
import { sourceEmitter } from './source-json.ts';
import { sssomEmitter } from './sssom.ts';
import { csvEmitter } from './tables.ts';
import { definitionEmitter } from './workbook/definition.ts';
import { templateEmitter } from './workbook/template.ts';
import { xlsformEmitter } from './xlsform/xlsform.ts';

export const BUILT_IN_EMITTERS: readonly Emitter[] = [
  contextEmitter,
  shapesEmitter,
  jsonLdEmitter,
  turtleEmitter,
  modelEmitter,
  sourceEmitter,
  declarationsEmitter,
  fhirEmitter,
  sssomEmitter,
  crosswalkEmitter,
  jsonSchemaEmitter,
  openApiEmitter,
  templateEmitter,
  xlsformEmitter,
  definitionEmitter,
  csvEmitter,
  credentialsEmitter,
];

export const mainKindOf = ({ kind, id }: Emitter): string => kind ?? id;

/** Each kind of file that some emitters make, as plain data. */
export function fileKindsOf(emitters: readonly Emitter[]): Record<string, FileKind> {
  const kinds: Record<string, FileKind> = {};
  for (const emitter of emitters) {
    const { label, use, order, isAlternate, isOnConceptPages } = emitter;
    kinds[mainKindOf(emitter)] = { label, use, order, isAlternate, isOnConceptPages };
    Object.assign(kinds, emitter.otherKinds);
  }

  return kinds;
}

/** The media type of the longest ending that a path has. */
export function mediaTypeByEnding(
  path: string,
  mediaTypes: Emitter['mediaTypes'] = {},
): string | undefined {
  const endings = Object.keys(mediaTypes).filter((ending) => path.endsWith(`.${ending}`));
  const [longest] = endings.sort((a, b) => b.length - a.length);
  return longest === undefined ? undefined : mediaTypes[longest];
}

export const BUILT_IN_MEDIA_TYPES: Record<string, string> = Object.fromEntries(
  BUILT_IN_EMITTERS.flatMap(({ mediaTypes = {} }) => Object.entries(mediaTypes)),
);
