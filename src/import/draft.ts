// A term as an importer read it.
import { isObject, itemsOf, type Json, type JsonObject } from '../source/json.ts';
import type { WrittenKind } from '../source/layout.ts';
import { literalPattern } from '../source/linkml/patterns.ts';

export type DraftKind = 'concept' | 'property' | 'vocabulary';

/** A term as an importer read it, in the source format. */
export interface Draft {
  kind: WrittenKind;
  data: JsonObject & { id?: string; domain?: string };
  /**
   * `matches` adds matches to codes of the project. An `edit` sets the keys that it has, and
   * removes
   * those that are null. Without either, it is the whole term.
   */
  part?: 'matches' | 'edit';
}

/** A reference's `domain` is its subject, and no part of its key. */
export function keyOfDraft({ kind, data: { id, domain } }: Draft): string {
  if (kind === 'settings' || kind === 'categories') {
    return kind;
  }

  return [kind === 'reference' ? undefined : domain, id].filter(Boolean).join('/');
}

/** What the import record calls it. */
export const recordKeyOf = (draft: Draft): string =>
  `${draft.part ?? draft.kind} ${keyOfDraft(draft)}`;

export const kebabCase = (name: string): string =>
  name
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})/gu, '-')
    .replaceAll('_', '-')
    .toLowerCase();

export const pascalCase = (name: string): string =>
  name.replace(/(?:^|[^\p{L}\p{M}\p{N}]+)(.?)/gu, (_gap, first: string) => first.toUpperCase());

/** A value if it is text that says something. */
export const textOrNothing = (value: Json | undefined): string | undefined =>
  typeof value === 'string' && value.trim() ? value : undefined;

export const objectsIn = (value: Json | undefined): JsonObject[] => itemsOf(value).filter(isObject);

/** A language tag as it is usually written, such as pt-BR and zh-Hant. */
export const canonicalTag = (tag: string): string =>
  tag
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/(?<=-)[a-z]{2}(?=-|$)/, (region) => region.toUpperCase())
    .replace(/(?<=-)[a-z](?=[a-z]{3}(-|$))/, (initial) => initial.toUpperCase());

/** A source keeps neither an empty code nor the spaces around one. */
export const canBeCode = (text: string): boolean =>
  text !== '' && text === text.trim().normalize('NFC');

/** The constraint that allows only some texts. */
export const onlyTexts = (texts: string[]): JsonObject =>
  texts.every(canBeCode) ? { codes: texts } : { pattern: texts.map(literalPattern).join('|') };
