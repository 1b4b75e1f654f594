// Writes new YAML, and edits existing YAML without losing its comments.
import { isDeepStrictEqual } from 'node:util';
import { parseDocument, stringify, type Document } from 'yaml';
import { decodeUnicode } from './encoding.ts';
import { patchedText } from './yaml-patch.ts';

const STYLE = { lineWidth: 0, flowCollectionPadding: false } as const;

/** New YAML. Text such as NO and 01 is quoted, for the sake of other tools. */
export const yamlText = (value: unknown): string =>
  stringify(value, { ...STYLE, compat: 'yaml-1.1', aliasDuplicateObjects: false });

/**
 * In an editable document every scalar is its text, so what is not edited is written back as it was
 * typed.
 */
export const editable = (text: string): Document =>
  parseDocument(text, { schema: 'failsafe', merge: true });

export const yamlNode = (value: unknown): unknown => editable(yamlText(value)).contents;

function says(text: string, document: Document): boolean {
  const parsed = editable(text);
  return parsed.errors.length === 0 && isDeepStrictEqual(parsed.toJS(), document.toJS());
}

/** Applies an edit to a file's text, keeping its comments, its line ends and its other lines. */
export function editYaml(bytes: Uint8Array, edit: (document: Document) => void): string {
  const decoded = decodeUnicode(bytes);
  const text = 'text' in decoded ? decoded.text : decoded.readable;
  const plain = text.replace(/\r\n?/g, '\n');
  const document = editable(plain);
  edit(document);

  const patched = patchedText(plain, editable(plain), document);
  const edited =
    patched !== undefined && says(patched, document) ? patched : document.toString(STYLE);
  return text.includes('\r\n') ? edited.replaceAll('\n', '\r\n') : edited;
}
