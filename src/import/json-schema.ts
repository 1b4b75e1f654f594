import { unescape } from 'node:querystring';
import { isDeepStrictEqual } from 'node:util';
import { DATATYPES, type DatatypeName } from '../model/datatypes.ts';
import { snakeCase } from '../model/resolve-credentials.ts';
import { remembered } from '../source/collections.ts';
import { isObject, type Json, type JsonObject } from '../source/schema-builder.ts';
import { kebabCase, orNothing, type Reading } from './draft.ts';

const CONSTRAINTS = {
  pattern: 'pattern',
  minimum: 'minimum',
  maximum: 'maximum',
  minLength: 'min_length',
  maxLength: 'max_length',
} as const;
const FORMATS: Record<string, string> = { date: 'date', 'date-time': 'datetime', uri: 'uri', iri: 'uri' };
const TYPES: Record<string, string> = { string: 'string', integer: 'integer', number: 'decimal', boolean: 'boolean' };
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
  Object.entries(isObject(value) ? value : {}).map(([key, item]) => [key, isObject(item) ? item : {}]);
const plain = (data: JsonObject): JsonObject => JSON.parse(JSON.stringify(data)) as JsonObject;

export const looksLikeJsonSchema = (document: JsonObject): boolean =>
  ['$schema', 'properties', '$defs', 'definitions', 'allOf', 'enum'].some((key) => key in document);

class SchemaImporter {
  readonly #root: JsonObject;
  readonly #reading: Reading;
  readonly #ids = new Map<JsonObject, string>();
  readonly #names = new Map<JsonObject, string>();
  readonly #properties = new Map<string, { id: string; shape: JsonObject }[]>();
  readonly #enums = new Map<string, string>();

  constructor(root: JsonObject, reading: Reading) {
    this.#root = root;
    this.#reading = reading;
    for (const [name, schema] of [...entriesOf(root.$defs), ...entriesOf(root.definitions)])
      this.#names.set(schema, name);
    this.#names.set(root, reading.nameIsGiven || typeof root.title !== 'string' ? reading.name : root.title);
  }

  run(): void {
    for (const [schema, name] of this.#names) {
      if (this.#isObject(schema)) this.#concept(schema, name);
      else if (schema.enum) this.#vocabulary(schema, name);
    }
  }

  #target({ $ref }: JsonObject): JsonObject | undefined {
    if (typeof $ref !== 'string') return undefined;
    const steps = $ref.startsWith('#')
      ? $ref
          .split('/')
          .slice(1)
          .map((step) => unescape(step).replaceAll('~1', '/').replaceAll('~0', '~'))
      : undefined;
    const found = steps?.reduce<Json | undefined>(
      (node, step) =>
        typeof node === 'object' && node && Object.hasOwn(node, step) ? (node as JsonObject)[step] : undefined,
      this.#root,
    );
    return isObject(found) ? found : undefined;
  }

  /** A schema and all that it takes in through `$ref` and `allOf`, stopping where `isEnd` says. */
  #parts(schema: JsonObject, isEnd: (part: JsonObject) => boolean = () => false): JsonObject[] {
    const parts = new Set([schema]);
    for (const part of parts)
      if (part === schema || !isEnd(part))
        for (const next of [this.#target(part), ...listOf(part.allOf)]) if (isObject(next)) parts.add(next);
    return [...parts];
  }

  #isObject(schema: JsonObject): boolean {
    return this.#parts(schema).some((part) => part.properties !== undefined || part.type === 'object');
  }

  #listLosses(parts: JsonObject[], where: string): void {
    for (const part of parts) {
      for (const [key, value] of Object.entries(part))
        if (!CARRIED.includes(key) && !(key === 'additionalProperties' && value === false))
          this.#reading.lose(`${key} is not carried over`, where);
      if (part.$ref && !this.#target(part))
        this.#reading.lose(
          'a $ref that leads out of the file is not followed',
          `${where} → ${JSON.stringify(part.$ref)}`,
        );
    }
  }

  #wording({ title, description, deprecated }: JsonObject): JsonObject {
    const text = (value: Json | undefined): JsonObject | undefined =>
      typeof value === 'string' && value.trim() ? { [this.#reading.language]: value } : undefined;
    return { label: text(title), definition: text(description), deprecated: deprecated === true || undefined };
  }

  #vocabulary(schema: JsonObject, name: string): string {
    const values = listOf(schema.enum ?? [schema.const ?? null]).filter((value) => value !== null && value !== '');
    if (values.some((value) => typeof value !== 'string'))
      this.#reading.lose('codes are text, so the values of this enum become text', name);
    return remembered(this.#enums, JSON.stringify([name, values]), () => {
      const id = this.#reading.idFor('vocabulary', kebabCase(name));
      const codes = new Set(values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value))));
      this.#reading.drafts.push({
        kind: 'vocabulary',
        data: { id, ...this.#wording(schema), values: [...codes].map((code) => ({ code })) },
      });
      return id;
    });
  }

  #shape(schema: JsonObject, name: string, isItem = false): JsonObject {
    const options = listOf(schema.anyOf ?? schema.oneOf).filter((option) => isObject(option) && option.type !== 'null');
    if (options.length === 1 && isObject(options[0])) {
      this.#reading.lose('null is not a value in a record; leave the key out instead', name);
      return this.#shape(options[0], name, isItem);
    }
    const named = this.#parts(schema).find((part) => this.#names.has(part) && this.#isObject(part));
    if (named && !schema.properties) return { type: `concept:${this.#concept(named, this.#names.get(named) ?? name)}` };
    if (this.#isObject(schema))
      return { type: `concept:${this.#concept(schema, typeof schema.title === 'string' ? schema.title : name)}` };
    const parts = this.#parts(schema);
    this.#listLosses(parts, name);
    const merged = Object.assign({}, ...parts.toReversed()) as JsonObject;
    const types = [merged.type ?? []].flat();
    const [type = 'string', other] = types
      .filter((candidate) => candidate !== 'null')
      .map((name) => (typeof name === 'string' ? name : ''));
    if (types.includes('null')) this.#reading.lose('null is not a value in a record; leave the key out instead', name);
    if (type === 'array' && !isItem && !other)
      return {
        ...this.#shape(isObject(merged.items) ? merged.items : {}, name, true),
        cardinality: 'multiple',
        min_items: merged.minItems,
        max_items: merged.maxItems,
      };
    const listed = parts.find((part) => part.enum ?? part.const);
    if (listed) return { vocabulary: this.#vocabulary(listed, this.#names.get(listed) ?? name) };
    if (other || !TYPES[type])
      this.#reading.lose('several types, or a list of lists, so the property takes text', name);
    const format = typeof merged.format === 'string' ? merged.format : undefined;
    if (format && !FORMATS[format]) this.#reading.lose(`the format ${format} is not carried over`, name);
    const datatype = ((other ? undefined : type === 'string' ? FORMATS[format ?? ''] : TYPES[type]) ??
      'string') as DatatypeName;
    const constraints = Object.entries(CONSTRAINTS).filter(([keyword, key]) => {
      const applies = DATATYPES[datatype].constraints.includes(key);
      if (!applies && merged[keyword] !== undefined)
        this.#reading.lose(`${keyword} does not apply to a ${datatype}`, name);
      return applies;
    });
    return { type: datatype, ...Object.fromEntries(constraints.map(([keyword, key]) => [key, merged[keyword]])) };
  }

  /** Properties are shared between concepts, so a name that is used with two meanings needs a second id. */
  #property(name: string, schema: JsonObject, owner: string): string {
    const shape = plain(this.#shape(schema, name));
    const namesakes = remembered(this.#properties, name, () => []);
    const known =
      namesakes.find((other) => isDeepStrictEqual(other.shape, shape))?.id ?? this.#reading.aliasOwner(name);
    if (known) return known;
    const wanted = namesakes.length > 0 || name === 'type' ? `${snakeCase(owner)}_${name}` : name;
    if (wanted !== name)
      this.#reading.lose(
        'the name has another meaning already, so the property has another',
        `${owner}.${name} → ${wanted}`,
      );
    const id = this.#reading.idFor('property', wanted);
    namesakes.push({ id, shape });
    this.#reading.drafts.push({ kind: 'property', data: { id, ...this.#wording(schema), ...shape } });
    return id;
  }

  #concept(schema: JsonObject, name: string): string {
    const known = this.#ids.get(schema);
    if (known) return known;
    const id = this.#reading.idFor('concept', pascalCase(name));
    this.#ids.set(schema, id);
    const isSupertype = (part: JsonObject): boolean => part !== schema && this.#names.has(part) && this.#isObject(part);
    const parts = this.#parts(schema, isSupertype);
    const own = parts.filter((part) => !isSupertype(part));
    this.#listLosses(own, id);
    const supertypes = parts.filter(isSupertype).map((part) => this.#concept(part, this.#names.get(part) ?? ''));
    const ids = new Map<Json, string>();
    for (const [key, member] of own.flatMap((part) => entriesOf(part.properties))) {
      if (key === 'id' || key === '@context' || (key === 'type' && member.const !== undefined))
        this.#reading.lose('every record has this key already, with its own rules', `${id}.${key}`);
      else ids.set(key, this.#property(key, member, id));
    }
    const inherited = new Set(
      this.#parts(schema).flatMap((part) => entriesOf(part.properties).map(([key]): Json => key)),
    );
    const required = own
      .flatMap((part) => listOf(part.required))
      .flatMap((key) => {
        const property =
          ids.get(key) ??
          (inherited.has(key) && typeof key === 'string' ? this.#properties.get(key)?.[0]?.id : undefined);
        if (!property) this.#reading.lose('a required key that is not a property here', `${id}.${JSON.stringify(key)}`);
        return property ?? [];
      });
    const uri = typeof schema.$id === 'string' ? schema.$id : undefined;
    const data = {
      id,
      ...this.#wording(schema),
      external_equivalents: this.#reading.original(uri),
      supertypes: orNothing(supertypes),
      properties: orNothing([...new Set(ids.values())]),
      required: orNothing([...new Set(required)]),
    };
    this.#reading.drafts.push({ kind: 'concept', data });
    return id;
  }
}

export function importJsonSchema(root: JsonObject, reading: Reading): void {
  new SchemaImporter(root, reading).run();
}
