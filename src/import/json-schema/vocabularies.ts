// Makes vocabularies of the values that schemas list, and of the code lists that they name.
import { basename, dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { message } from '../../messages/message.ts';
import { refuseLarger } from '../../records/read/data-file.ts';
import { dataFromPath } from '../../records/read/disk-file.ts';
import { openTableFile } from '../../records/read/tables/table.ts';
import { getOrCreate } from '../../source/collections.ts';
import { isFile } from '../../source/folder.ts';
import { canonicalJson, itemsOf, type Json, type JsonObject } from '../../source/json.ts';
import { LIMITS } from '../../source/limits.ts';
import { stemOfImport, type ImportContext } from '../context.ts';
import { canBeCode, kebabCase, onlyTexts, textOrNothing } from '../draft.ts';
import { codesInFile } from '../tables/codes.ts';
import { hasAny, originOfNode, positionIn, type SchemaNode } from './node.ts';

/** Some texts that a field allows, with the schemas that say so. */
export interface Listing {
  values: string[];
  parts: SchemaNode[];
}

/** Names for what a schema has in place: its key, and then its concept's name with that. */
export interface NameHint {
  key: string;
  owner: string;
}

export function wordingOfParts(parts: SchemaNode[], context: ImportContext): JsonObject {
  const first = (keyword: string): Json | undefined =>
    parts.find(({ schema }) => schema[keyword])?.schema[keyword];
  return {
    label: context.inLanguage(first('title')),
    definition: context.inLanguage(first('description')),
    deprecated: first('deprecated') ? true : undefined,
  };
}

const codeListPath = ({ schema, document }: SchemaNode): string | undefined => {
  const name = textOrNothing(schema.codelist);
  const folders = ['codelists', '.', '../codelists'];
  return name && isFile(document.file) && /\.csv$/i.test(name)
    ? folders.map((folder) => join(dirname(document.file), folder, basename(name))).find(isFile)
    : undefined;
};

export class SchemaVocabularies {
  readonly #context: ImportContext;
  readonly #codeLists = new Map<string, JsonObject[]>();
  readonly #ids = new Map<string, string>();

  constructor(context: ImportContext) {
    this.#context = context;
  }

  async loadCodeLists(nodes: SchemaNode[]): Promise<void> {
    for (const node of nodes.filter(({ schema }) => typeof schema.codelist === 'string')) {
      const path = codeListPath(node);
      if (!path) {
        this.#context.report(
          positionIn(node, 'codelist'),
          message('schema.noCodeList', { name: textOrNothing(node.schema.codelist) }),
        );
      } else if (!this.#codeLists.has(path)) {
        const file = await dataFromPath(path);
        refuseLarger(file, LIMITS.importBytes, 'import.tooLarge');
        this.#codeLists.set(path, await codesInFile(await openTableFile(file, {}), this.#context));
      }
    }
  }

  #codeListOf(parts: SchemaNode[]): { name: string; codes: JsonObject[] } | undefined {
    const path = parts.map(codeListPath).find(Boolean) ?? '';
    const codes = this.#codeLists.get(path);
    return codes && { name: stemOfImport(path), codes };
  }

  #idOf(
    values: JsonObject[],
    isOpen: boolean,
    parts: SchemaNode[],
    { key, owner }: NameHint,
  ): string {
    const context = this.#context;
    const named = parts.find(
      (part) => (hasAny(part, ['enum']) ? part.name : part.choiceName) !== undefined,
    );
    const name = this.#codeListOf(parts)?.name ?? named?.name ?? named?.choiceName;
    const content = canonicalJson([name ?? key, isOpen, values]);

    return getOrCreate(this.#ids, content, () => {
      const [node] = named ? [named] : parts;
      const id = context.idFor('vocabulary', kebabCase(name ?? key), {
        origin: node && `${originOfNode(node)} ${name ?? key}`,
        otherwise: name ? [] : [kebabCase(`${owner}-${key}`)],
        isMadeUp: !name,
        position: node && positionIn(node),
      });
      // An enum refuses every other text, also one that looks like someone else's code.
      const openness = isOpen ? { open: true } : { allow_extensions: false };
      context.drafts.push({
        kind: 'vocabulary',
        data: { id, ...(named && wordingOfParts([named], context)), ...openness, values },
      });
      return id;
    });
  }

  /** The keys of a field that takes only the listed texts or, if `isOpen`, any other too. */
  keysFor(listings: Listing[], isOpen: boolean, hint: NameHint): JsonObject {
    const allowed = [...new Set(listings.flatMap(({ values }) => values))];
    const parts = listings.flatMap((listing) => listing.parts);
    // A subtype that narrows an enum keeps its supertype's vocabulary.
    const enums = listings.length === 1 ? parts.map(({ schema }) => itemsOf(schema.enum)) : [];
    const widest =
      enums.sort((a, b) => b.length - a.length)[0]?.filter((value) => typeof value === 'string') ??
      [];
    const all = widest.length > allowed.length && !isOpen ? [...new Set(widest)] : allowed;

    const isConstant = all.length === 1 && !parts.some((part) => hasAny(part, ['enum']));
    if (isConstant || !all.every(canBeCode)) {
      return isOpen ? {} : onlyTexts(allowed);
    }

    const described = new Map(this.#codeListOf(parts)?.codes.map((data) => [data.code, data]));
    for (const {
      values: [code, other],
      parts: own,
    } of listings.length > 1 ? listings : []) {
      const branch = own.filter((part) => hasAny(part, ['const', 'enum']));
      if (other === undefined) {
        described.set(code, { code, ...wordingOfParts(branch, this.#context) });
      }
    }

    const values = all.map((code) => withKnownLinks(described.get(code) ?? { code }, all));
    return {
      vocabulary: this.#idOf(values, isOpen, parts, hint),
      codes: all.length > allowed.length ? allowed : undefined,
    };
  }

  /** Without an enum, a schema's validators take any text, whatever its code list has. */
  keysForCodeList(parts: SchemaNode[], keys: JsonObject, hint: NameHint): JsonObject {
    const part = parts.find((one) => this.#codeListOf([one]));
    const codeList = this.#codeListOf(parts);
    if (!part || !codeList) {
      return keys;
    }
    if (!isDeepStrictEqual(keys, { type: 'string' })) {
      this.#context.report(
        positionIn(part, 'codelist'),
        message('schema.codeListBesideLimits', { name: codeList.name }),
      );
      return keys;
    }

    return { ...keys, vocabulary: this.#idOf(codeList.codes, true, parts, hint) };
  }
}

/** A code list may have codes that the enum lacks. */
function withKnownLinks(data: JsonObject, codes: Json[]): JsonObject {
  const known = (code: Json | undefined): Json | undefined =>
    code !== undefined && codes.includes(code) ? code : undefined;
  return { ...data, parent: known(data.parent), replaced_by: known(data.replaced_by) };
}
