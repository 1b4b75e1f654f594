// Imports a JSON Schema as concepts, properties and vocabularies.
import { unescape } from 'node:querystring';
import { isDeepStrictEqual } from 'node:util';
import { message } from '../messages/message.ts';
import { CONSTRAINT_KINDS, suitsType } from '../model/constraints.ts';
import type { DatatypeName } from '../model/datatypes.ts';
import { snakeCase } from '../model/resolve-credentials.ts';
import { getOrCreate } from '../source/collections.ts';
import {
  childOf,
  isObject,
  itemsOf,
  plainJson,
  pointerSteps,
  type Json,
  type JsonObject,
} from '../source/json.ts';
import { kebabCase, orNothing, type ImportContext } from './draft.ts';

const CONSTRAINTS = {
  pattern: 'pattern',
  minimum: 'minimum',
  maximum: 'maximum',
  minLength: 'min_length',
  maxLength: 'max_length',
} as const;
const FORMATS: Record<string, DatatypeName> = {
  date: 'date',
  'date-time': 'datetime',
  uri: 'uri',
  iri: 'uri',
};
const TYPES: Record<string, DatatypeName> = {
  string: 'string',
  integer: 'integer',
  number: 'decimal',
  boolean: 'boolean',
};
const CARRIED = [
  '$schema',
  '$id',
  '$ref',
  '$defs',
  'definitions',
  'title',
  'description',
  'deprecated',
  'type',
  'properties',
  'required',
  'allOf',
  'enum',
  'const',
  'items',
  'minItems',
  'maxItems',
  'format',
  ...Object.keys(CONSTRAINTS),
];

const pascalCase = (name: string): string =>
  name.replace(/(?:^|[^\p{L}\p{N}]+)(.?)/gu, (_gap, first: string) => first.toUpperCase());
const listOf = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);
const entriesOf = (value: Json | undefined): [string, JsonObject][] =>
  Object.entries(isObject(value) ? value : {}).map(([key, item]) => [
    key,
    isObject(item) ? item : {},
  ]);

export const looksLikeJsonSchema = (document: JsonObject): boolean =>
  ['$schema', 'properties', '$defs', 'definitions', 'allOf', 'enum'].some((key) => key in document);

class SchemaImporter {
  readonly #root: JsonObject;
  readonly #context: ImportContext;
  readonly #ids = new Map<JsonObject, string>();
  readonly #names = new Map<JsonObject, string>();
  readonly #properties = new Map<string, { id: string; shape: JsonObject }[]>();
  readonly #enums = new Map<string, string>();

  constructor(root: JsonObject, context: ImportContext) {
    this.#root = root;
    this.#context = context;
    for (const [name, schema] of [...entriesOf(root.$defs), ...entriesOf(root.definitions)]) {
      this.#names.set(schema, name);
    }

    this.#names.set(
      root,
      context.nameIsGiven || typeof root.title !== 'string' ? context.name : root.title,
    );
  }

  run(): void {
    for (const [schema, name] of this.#names) {
      if (this.#isObject(schema)) {
        this.#concept(schema, name);
      } else if (schema.enum) {
        this.#vocabulary(schema, name);
      }
    }
  }

  #target({ $ref }: JsonObject): JsonObject | undefined {
    if (typeof $ref !== 'string') {
      return undefined;
    }
    if (!$ref.startsWith('#')) {
      return undefined;
    }

    const found = pointerSteps(unescape($ref)).reduce(childOf, this.#root);
    return isObject(found) ? found : undefined;
  }

  /** A schema and all that it takes in through `$ref` and `allOf`, stopping where `isEnd` says. */
  #parts(schema: JsonObject, isEnd: (part: JsonObject) => boolean = () => false): JsonObject[] {
    const parts = new Set([schema]);
    for (const part of parts) {
      if (part === schema || !isEnd(part)) {
        for (const next of [this.#target(part), ...listOf(part.allOf)]) {
          if (isObject(next)) {
            parts.add(next);
          }
        }
      }
    }

    return [...parts];
  }

  #isObject(schema: JsonObject): boolean {
    return this.#parts(schema).some(
      (part) => part.properties !== undefined || part.type === 'object',
    );
  }

  #listLosses(parts: JsonObject[], where: string): void {
    for (const part of parts) {
      for (const [key, value] of Object.entries(part)) {
        if (!CARRIED.includes(key) && !(key === 'additionalProperties' && value === false)) {
          this.#context.lose(message('loss.notCarried', { name: key }), where);
        }
      }

      if (part.$ref && !this.#target(part)) {
        this.#context.lose(message('loss.outsideRef'), `${where} → ${JSON.stringify(part.$ref)}`);
      }
    }
  }

  #wording({ title, description, deprecated }: JsonObject): JsonObject {
    const text = (value: Json | undefined): JsonObject | undefined =>
      typeof value === 'string' && value.trim() ? { [this.#context.language]: value } : undefined;
    return {
      label: text(title),
      definition: text(description),
      deprecated: deprecated === true || undefined,
    };
  }

  #vocabulary(schema: JsonObject, name: string): string {
    const values = listOf(schema.enum ?? [schema.const ?? null]).filter(
      (value) => value !== null && value !== '',
    );
    if (values.some((value) => typeof value !== 'string')) {
      this.#context.lose(message('loss.enumAsText'), name);
    }

    return getOrCreate(this.#enums, JSON.stringify([name, values]), () => {
      const id = this.#context.idFor('vocabulary', kebabCase(name));
      const codes = new Set(
        values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value))),
      );

      this.#context.drafts.push({
        kind: 'vocabulary',
        data: { id, ...this.#wording(schema), values: [...codes].map((code) => ({ code })) },
      });
      return id;
    });
  }

  /** The keys of a property that say what it takes. */
  #shape(schema: JsonObject, name: string, isItem = false): JsonObject {
    const options = listOf(schema.anyOf ?? schema.oneOf).filter(
      (option) => isObject(option) && option.type !== 'null',
    );
    if (options.length === 1 && isObject(options[0])) {
      this.#context.lose(message('loss.null'), name);
      return this.#shape(options[0], name, isItem);
    }

    const named = this.#parts(schema).find((part) => this.#names.has(part) && this.#isObject(part));
    if (named && !schema.properties) {
      return { type: `concept:${this.#concept(named, this.#names.get(named) ?? name)}` };
    }
    if (this.#isObject(schema)) {
      return {
        type: `concept:${this.#concept(schema, typeof schema.title === 'string' ? schema.title : name)}`,
      };
    }

    return this.#valueShape(this.#parts(schema), name, isItem);
  }

  #valueShape(parts: JsonObject[], name: string, isItem: boolean): JsonObject {
    this.#listLosses(parts, name);
    const merged = Object.assign({}, ...parts.toReversed()) as JsonObject;
    const types = itemsOf(merged.type).map((type) => (typeof type === 'string' ? type : ''));
    const [type = 'string', other] = types.filter((candidate) => candidate !== 'null');
    if (types.includes('null')) {
      this.#context.lose(message('loss.null'), name);
    }

    if (type === 'array' && !isItem && !other) {
      const items = this.#shape(isObject(merged.items) ? merged.items : {}, name, true);
      return {
        ...items,
        cardinality: 'multiple',
        min_items: merged.minItems,
        max_items: merged.maxItems,
      };
    }

    const listed = parts.find((part) => part.enum ?? part.const);
    if (listed) {
      return { vocabulary: this.#vocabulary(listed, this.#names.get(listed) ?? name) };
    }

    return this.#plainShape(merged, other ? undefined : TYPES[type], name);
  }

  /** `known` is missing where the schema's type has no datatype. */
  #plainShape(schema: JsonObject, known: DatatypeName | undefined, name: string): JsonObject {
    if (!known) {
      this.#context.lose(message('loss.severalTypes'), name);
    }

    const format = typeof schema.format === 'string' ? schema.format : '';
    if (format && !FORMATS[format]) {
      this.#context.lose(message('loss.format', { format }), name);
    }

    const datatype = (known === 'string' ? FORMATS[format] : known) ?? 'string';
    const shape: JsonObject = { type: datatype };
    for (const [keyword, key] of Object.entries(CONSTRAINTS)) {
      const applies = CONSTRAINT_KINDS.some(
        (kind) => kind.key === key && suitsType(kind, datatype),
      );
      if (applies) {
        shape[key] = schema[keyword];
      } else if (schema[keyword] !== undefined) {
        this.#context.lose(message('loss.keyword', { keyword, datatype }), name);
      }
    }

    return shape;
  }

  /**
   * Properties are shared between concepts, so a name that is used with two meanings needs a second
   * id.
   */
  #property(name: string, schema: JsonObject, owner: string): string {
    const shape = plainJson(this.#shape(schema, name));
    const namesakes = getOrCreate(this.#properties, name, () => []);
    const known =
      namesakes.find((other) => isDeepStrictEqual(other.shape, shape))?.id ??
      this.#context.aliasOwner(name);
    if (known) {
      return known;
    }

    const wanted = namesakes.length > 0 || name === 'type' ? `${snakeCase(owner)}_${name}` : name;
    if (wanted !== name) {
      this.#context.lose(message('loss.secondMeaning'), `${owner}.${name} → ${wanted}`);
    }

    const id = this.#context.idFor('property', wanted);
    namesakes.push({ id, shape });
    this.#context.drafts.push({
      kind: 'property',
      data: { id, ...this.#wording(schema), ...shape },
    });
    return id;
  }

  #concept(schema: JsonObject, name: string): string {
    const known = this.#ids.get(schema);
    if (known) {
      return known;
    }

    const id = this.#context.idFor('concept', pascalCase(name));
    this.#ids.set(schema, id);
    const isSupertype = (part: JsonObject): boolean =>
      part !== schema && this.#names.has(part) && this.#isObject(part);
    const parts = this.#parts(schema, isSupertype);
    const own = parts.filter((part) => !isSupertype(part));
    this.#listLosses(own, id);
    const supertypes = parts
      .filter(isSupertype)
      .map((part) => this.#concept(part, this.#names.get(part) ?? ''));
    const ids = new Map<Json, string>();
    for (const [key, member] of own.flatMap((part) => entriesOf(part.properties))) {
      if (key === 'id' || key === '@context' || (key === 'type' && member.const !== undefined)) {
        this.#context.lose(message('loss.sharedKey'), `${id}.${key}`);
      } else {
        ids.set(key, this.#property(key, member, id));
      }
    }

    const inherited = new Set(
      this.#parts(schema).flatMap((part) => entriesOf(part.properties).map(([key]): Json => key)),
    );
    const required = own
      .flatMap((part) => listOf(part.required))
      .flatMap((key) => {
        const property =
          ids.get(key) ??
          (inherited.has(key) && typeof key === 'string'
            ? this.#properties.get(key)?.[0]?.id
            : undefined);
        if (!property) {
          this.#context.lose(message('loss.requiredUnknown'), `${id}.${JSON.stringify(key)}`);
        }

        return property ?? [];
      });
    const uri = typeof schema.$id === 'string' ? schema.$id : undefined;
    const data = {
      id,
      ...this.#wording(schema),
      external_equivalents: this.#context.originalAsEquivalent(uri),
      supertypes: orNothing(supertypes),
      properties: orNothing([...new Set(ids.values())]),
      required: orNothing([...new Set(required)]),
    };

    this.#context.drafts.push({ kind: 'concept', data });
    return id;
  }
}

export function importJsonSchema(root: JsonObject, context: ImportContext): void {
  new SchemaImporter(root, context).run();
}
