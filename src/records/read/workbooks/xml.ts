// Reads the XML of a workbook's parts in pieces, whatever prefixes its names have.
import { Parser } from 'saxen';

/** Gives an attribute by its name without a prefix. */
export type Attributes = (name: string) => string | undefined;

export interface XmlHandler {
  open: (name: string, attribute: Attributes) => void;
  close?: (name: string) => void;
  text?: (text: string) => void;
}

const PIECE_BYTES = 1 << 16;
const TAG_START = '<'.charCodeAt(0);
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** saxen's own decoder halves the characters past U+FFFF. */
function decoded(text: string): string {
  return text.includes('&')
    ? text.replace(
        /&(?:#(x[\dA-Fa-f]+|\d+)|(amp|lt|gt|quot|apos));/g,
        (whole, code?: string, name?: string) =>
          code
            ? String.fromCodePoint(Number(code.replace('x', '0x')))
            : (ENTITIES[name ?? ''] ?? whole),
      )
    : text;
}

/** Pauses after each piece, so that its caller can hand on what the handler has gathered. */
export function* parseInPieces(
  bytes: Uint8Array,
  { open, close, text }: XmlHandler,
): Iterable<void> {
  let depth = 0;
  let read = (): Record<string, string> => ({});
  const attribute: Attributes = (name) => {
    const all = read();
    const value =
      all[name] ??
      (name === 'id'
        ? Object.entries(all).find(([key]) => localName(key) === name)?.[1]
        : undefined);
    return value && decoded(value);
  };

  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      read = attributes;
      depth++;
      open(localName(name), attribute);
    })
    .on('closeTag', (name) => {
      depth--;
      close?.(localName(name));
    })
    .on('text', (raw) => text?.(decoded(raw)))
    .on('cdata', (raw) => text?.(raw));

  // A piece ends before a tag, and so between two characters. That lets it be decoded alone, which
  // is several times faster than decoding a stream.
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let start = 0;
  while (start < bytes.length) {
    const nextTag = bytes.indexOf(TAG_START, start + PIECE_BYTES);
    const end = nextTag === -1 ? bytes.length : nextTag;
    parser.write(decoder.decode(bytes.subarray(start, end)));
    start = end;
    yield;
  }

  parser.end();
  if (depth !== 0) {
    throw new SyntaxError('its XML ends too early');
  }
}

/** A part that is not there has nothing in it. */
export function parseXml(bytes: Uint8Array | undefined, handler: XmlHandler): void {
  Array.from(bytes?.length ? parseInPieces(bytes, handler) : []);
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

/** Gathers the text of a string that may have runs. A phonetic guide is no part of it. */
export class RichText {
  #text = '';
  #isInText = false;
  #isInGuide = false;

  open(name: string): void {
    this.#isInGuide ||= name === 'rPh';
    this.#isInText = name === 't' && !this.#isInGuide;
  }

  close(name: string): void {
    this.#isInGuide &&= name !== 'rPh';
    this.#isInText = false;
  }

  add(text: string): void {
    if (this.#isInText) {
      this.#text += text;
    }
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return cellString(text);
  }
}

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export function cellString(text: string): string {
  const plain = text.includes('_x')
    ? text.replace(/_x([\dA-Fa-f]{4})_/g, (_whole, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      )
    : text;
  return plain.includes('\r') ? plain.replace(/\r\r?\n?/g, '\n') : plain;
}
