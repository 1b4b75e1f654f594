// The documents of one import, and the references between their schemas.
import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import { unescape } from 'node:querystring';
import { pathToFileURL } from 'node:url';
import type { Step } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { getOrCreate } from '../../source/collections.ts';
import { isFile } from '../../source/folder.ts';
import { canonicalJson, childOf, isObject, pointerSteps, type Json } from '../../source/json.ts';
import { LIMITS } from '../../source/limits.ts';
import type { ImportContext } from '../context.ts';
import type { ParsedDocument } from '../document.ts';
import { textOrNothing } from '../draft.ts';
import { notImportable } from '../other-formats.ts';
import { documentAt, fileAlongside, filesById, namesakeFile, withoutFragment } from './files.ts';
import { reportKeywords } from './keywords.ts';
import {
  childNodes,
  declaredId,
  draftOf,
  identityOfNode,
  nodeAt,
  originOfNode,
  positionIn,
  resolvedUri,
  type SchemaDocument,
  type SchemaNode,
} from './node.ts';

/** What stands under these is data, and may look like a schema. */
const DATA_KEYWORDS = ['enum', 'const', 'default', 'example', 'examples'];
const NAME_HOLDERS = ['properties', '$defs', 'definitions', 'schemas', 'patternProperties'];

/** The path of every object in a document that may be a schema. */
function* schemaPaths(
  value: Json | undefined,
  path: Step[] = [],
  holdsNames = false,
): Iterable<Step[]> {
  if (typeof value !== 'object' || value === null) {
    return;
  }
  if (isObject(value) && !holdsNames) {
    yield path;
  }

  for (const [key, child] of Object.entries(value)) {
    if (holdsNames || !DATA_KEYWORDS.includes(key)) {
      const step = Array.isArray(value) ? Number(key) : key;
      yield* schemaPaths(child, [...path, step], !holdsNames && NAME_HOLDERS.includes(key));
    }
  }
}

export class SchemaSet {
  /** Every schema of every document. */
  readonly nodes: SchemaNode[] = [];
  readonly context: ImportContext;
  readonly #byUri = new Map<string, SchemaNode>();
  readonly #reported = new Set<string>();
  readonly #filesById = new Map<string, Promise<Map<string, string>>>();
  #documentCount = 0;

  constructor(context: ImportContext) {
    this.context = context;
  }

  /**
   * Gives the top of the document. One that names no draft has that of the one that refers to it.
   */
  add(parsed: ParsedDocument, referrer?: SchemaDocument): SchemaNode {
    const top = isObject(parsed.value) ? parsed.value : {};
    const draft = referrer && top.$schema === undefined ? referrer.draft : draftOf(top);
    if (draft < 4) {
      throw notImportable(parsed.file, `JSON Schema draft ${draft}`);
    }

    this.#documentCount += 1;
    if (this.#documentCount > LIMITS.schemaFiles) {
      throw new Refusal(
        message('schema.tooManyFiles', { file: parsed.file, limit: LIMITS.schemaFiles }),
      );
    }

    const id = declaredId(top, draft) ?? '';
    const origin = URL.canParse(id)
      ? withoutFragment(id)
      : createHash('sha256').update(canonicalJson(top)).digest('hex').slice(0, 16);
    const document = {
      ...parsed,
      draft,
      origin,
      isOpenApi: (top.openapi ?? top.swagger) !== undefined,
    };
    const root = nodeAt(document, []);
    this.#byUri.set(pathToFileURL(parsed.file).href, root);

    for (const path of schemaPaths(top)) {
      const node = nodeAt(document, path);
      const { $anchor, $dynamicAnchor } = node.schema;
      const anchor = textOrNothing($anchor ?? $dynamicAnchor);
      const uris = [
        declaredId(node.schema, draft) && node.base.replace(/#$/, ''),
        anchor && resolvedUri(`#${anchor}`, node.base),
      ];

      for (const uri of path.length === 0 ? [withoutFragment(node.base), ...uris] : uris) {
        getOrCreate(this.#byUri, uri ?? '', () => node);
      }

      this.nodes.push(node);
    }

    return root;
  }

  async #fileFor(uri: string, from: SchemaNode): Promise<string | undefined> {
    const folder = dirname(from.document.file);
    // A file that is only in memory has nothing beside it.
    if (!isFile(from.document.file)) {
      return undefined;
    }

    const found =
      fileAlongside(uri, from) ??
      (await getOrCreate(this.#filesById, folder, () => filesById(folder))).get(uri);
    const guessed = found ? undefined : namesakeFile(uri, from);
    if (guessed) {
      this.context.report(
        positionIn(from, '$ref'),
        message('schema.guessedFile', { uri, file: guessed }),
      );
    }

    return found ?? guessed;
  }

  /** Reads each file that a reference leads to, and those that it leads to in turn. */
  async loadReferred(): Promise<void> {
    const tried = new Set<string>();
    for (const node of this.nodes) {
      const uri = withoutFragment(
        resolvedUri(textOrNothing(node.schema.$ref) ?? '#', node.base) ?? '',
      );
      if (!uri || this.#byUri.has(uri) || tried.has(uri)) {
        continue;
      }

      tried.add(uri);
      const file = await this.#fileFor(uri, node);
      if (file) {
        this.#byUri.set(
          uri,
          this.#byUri.get(pathToFileURL(file).href) ??
            this.add(await documentAt(file), node.document),
        );
      }
    }
  }

  #target(node: SchemaNode, reference: string): SchemaNode | undefined {
    const uri = resolvedUri(reference, node.base) ?? '';
    const fragment = unescape(/#(.*)/s.exec(uri)?.[1] ?? '');
    const resource = uri ? this.#byUri.get(withoutFragment(uri)) : undefined;
    if (!resource || (fragment && !fragment.startsWith('/'))) {
      return resource && this.#byUri.get(`${withoutFragment(resource.base)}#${fragment}`);
    }

    const path = [...resource.path];
    let value = path.reduce<Json | undefined>(childOf, resource.document.value);
    for (const step of pointerSteps(fragment)) {
      path.push(Array.isArray(value) ? Number(step) : step);
      value = childOf(value, step);
    }

    return value === undefined ? undefined : nodeAt(resource.document, path);
  }

  #included(node: SchemaNode): SchemaNode[] {
    const reference = textOrNothing(node.schema.$ref);
    const target = reference === undefined ? undefined : this.#target(node, reference);
    if (reference !== undefined && !target) {
      this.context.report(positionIn(node, '$ref'), message('schema.unresolved', { reference }));
    }

    return [...(target ? [target] : []), ...childNodes(node, 'allOf')];
  }

  /** Some schemas, and all that they take in through `$ref` and `allOf`. A value keeps to each. */
  partsOf(nodes: SchemaNode[]): SchemaNode[] {
    const parts = new Map(nodes.map((node) => [identityOfNode(node), node]));
    for (const part of parts.values()) {
      const origin = originOfNode(part);
      if (!part.isDerived && !this.#reported.has(origin)) {
        this.#reported.add(origin);
        reportKeywords(part, this.context);
      }

      for (const next of this.#included(part)) {
        getOrCreate(parts, identityOfNode(next), () => next);
      }
    }

    return [...parts.values()];
  }
}
