import type { Term } from '../model/model.ts';

export type ArtifactKind =
  | 'schema'
  | 'openSchema'
  | 'schemaCopy'
  | 'context'
  | 'strictContext'
  | 'jsonld'
  | 'turtle'
  | 'shapes'
  | 'model'
  | 'csv'
  | 'definition'
  | 'template'
  | 'credentialSchema'
  | 'typeMetadata'
  | 'codeSystem'
  | 'valueSet'
  | 'conceptMap'
  | 'sssom'
  | 'declarations'
  | 'crosswalk';

export type Content = string | Uint8Array;

/** A file to publish. Its content is made on demand, so a list of artifacts is cheap. */
export interface Artifact {
  path: string;
  kind: ArtifactKind;
  term?: Term;
  language?: string;
  /** The profile that it belongs to. */
  profile?: string;
  render: () => Content | Promise<Content>;
}

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Short lists of plain values on one line: a schema with a long `enum` is then a third of the size. */
export const compactJsonText = (value: unknown): string =>
  jsonText(value).replace(
    /\[\n +((?:"[^\n]*"|[-\d.]+)(?:,\n +(?:"[^\n]*"|[-\d.]+))*)\n *\]/g,
    (_list, items: string) => `[${items.replace(/\n +/g, ' ')}]`,
  );
