// Turns the schemas of one key into the keys of a property.
import { isDeepStrictEqual } from 'node:util';
import { message, type Wording } from '../../messages/message.ts';
import { unlessEmpty } from '../../source/collections.ts';
import {
  canonicalJson,
  isObject,
  itemsOf,
  plainJson,
  pointerTo,
  scalarText,
  type JsonObject,
} from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { alternativesOf, isOnlyObjects, type Alternative } from './alternatives.ts';
import { hasStructure, noObjectFits } from './choices.ts';
import { decidingKeywords, LIST_KEYWORDS, reportUnchecked } from './keywords.ts';
import { impliedKinds, KINDS, kindsIn, plainNegation, valuesIn, type Kind } from './kinds.ts';
import { childNode, derivedNode, hasAny, positionIn, type SchemaNode } from './node.ts';
import { asPattern, isUnlimited, listedValues, type Scalars } from './scalar-options.ts';
import {
  barredPattern,
  keepingTo,
  leavesRoom,
  lowerLimit,
  numberKeys,
  textKeys,
  upperLimit,
} from './scalars.ts';
import type { SchemaSet } from './schema-set.ts';
import type { NameHint, SchemaVocabularies } from './vocabularies.ts';

interface Allowed {
  parts: Alternative;
  kinds: Kind[];
}

export type ConceptNamer = (parts: SchemaNode[], hint: NameHint) => string;

export class SchemaValues {
  readonly #schemas: SchemaSet;
  readonly #context: ImportContext;
  readonly #vocabularies: SchemaVocabularies;
  readonly #conceptFor: ConceptNamer;

  constructor(schemas: SchemaSet, vocabularies: SchemaVocabularies, conceptFor: ConceptNamer) {
    this.#schemas = schemas;
    this.#context = schemas.context;
    this.#vocabularies = vocabularies;
    this.#conceptFor = conceptFor;
  }

  #allowed(nodes: SchemaNode[]): Allowed[] {
    return alternativesOf(nodes, this.#schemas).map((parts) => {
      const byChoice =
        parts.some((part) => hasAny(part, ['anyOf', 'oneOf'])) &&
        !parts.some((part) => hasAny(part, ['type']));
      const implied =
        impliedKinds(parts) ??
        (byChoice && isOnlyObjects(parts, this.#schemas) ? ['object' as const] : undefined);
      const [first] = parts;
      const isSure = byChoice && !impliedKinds(parts);
      if (implied && first && !isSure) {
        this.#context.lose(
          message('schema.impliedType'),
          `#${pointerTo(first.path)}`,
          positionIn(first),
        );
      }

      const kinds = implied ?? kindsIn(parts);
      for (const part of kinds.some((kind) => kind !== 'object') ? parts : []) {
        const isApplied = plainNegation(
          part,
          valuesIn(parts) ? ['type', 'enum', 'const'] : ['type'],
        );
        if (hasAny(part, ['not']) && !isApplied && (valuesIn(parts) || !barredPattern(part))) {
          reportUnchecked(this.#context, part, 'not');
        }
      }

      return { parts, kinds };
    });
  }

  #loosely(allowed: Pick<Allowed, 'parts'>[], wording: Wording): void {
    const [node] = allowed[0]?.parts ?? [];
    if (node) {
      this.#context.report(positionIn(node), wording);
    }
  }

  #scalars(allowed: Allowed[], kinds: Kind[], keysOf: (one: Allowed) => JsonObject): Scalars[] {
    const options = allowed
      .filter((one) => one.kinds.some((kind) => kinds.includes(kind)))
      .map((one) => {
        const keys = keysOf(one);
        const listed = valuesIn(one.parts);
        return { keys, values: listed && keepingTo(keys, listed), parts: one.parts };
      });
    const possible = options.filter(({ keys, values }) =>
      values ? values.length > 0 : leavesRoom(keys),
    );
    return [
      ...new Map(
        possible.map((option) => [canonicalJson([option.keys, option.values ?? null]), option]),
      ).values(),
    ];
  }

  #texts(allowed: Allowed[], hint: NameHint): JsonObject | undefined {
    const options = this.#scalars(allowed, ['string'], ({ parts }) =>
      textKeys(parts, this.#context),
    );
    const listings = options
      .filter(({ values }) => values)
      .map(({ values = [], parts }) => ({ values: values.map(scalarText), parts }));
    const [first, second] = options.filter(({ values }) => !values);
    const free = options.filter(({ values }) => !values);
    if (!first) {
      return (
        unlessEmpty(listings) && {
          type: 'string',
          ...this.#vocabularies.keysFor(listings, false, hint),
        }
      );
    }
    if (!second && listings.length === 0) {
      return this.#vocabularies.keysForCodeList(first.parts, first.keys, hint);
    }

    const takesAnyText = free.some(
      (option) => isUnlimited(option) && option.keys.type === 'string',
    );
    const listed =
      listings.length > 0 && free.every(isUnlimited)
        ? this.#vocabularies.keysFor(listings, takesAnyText, hint)
        : undefined;
    if (takesAnyText) {
      return { type: 'string', ...listed };
    }
    if (free.every(isUnlimited) && !listed?.pattern) {
      return {
        ...listed,
        type: [...free.map(({ keys }) => keys.type ?? null), ...(listed ? ['string'] : [])],
      };
    }

    return {
      type: 'string',
      pattern: options.map((option) => `(?:${asPattern(option)})`).join('|'),
    };
  }

  #numbers(allowed: Allowed[]): JsonObject | undefined {
    const options = this.#scalars(allowed, ['integer', 'fraction'], ({ parts, kinds }) =>
      numberKeys(parts, !kinds.includes('fraction'), this.#context),
    );
    const lacksWhole = allowed.filter(
      ({ kinds, parts }) =>
        kinds.includes('fraction') && !kinds.includes('integer') && !valuesIn(parts),
    );

    this.#loosely(lacksWhole, message('schema.unchecked', { keyword: 'not' }));

    const type = options.some(({ keys }) => keys.type === 'decimal') ? 'decimal' : 'integer';
    const [first, second] = options.filter(({ values }) => !values);
    const listed = listedValues(options);
    if (!first) {
      return unlessEmpty(listed) && { type, numbers: listed };
    }
    if (!second && keepingTo(first.keys, listed).length === listed.length) {
      return first.keys;
    }
    if (!options.some((option) => isUnlimited(option) && option.keys.type === type)) {
      this.#loosely(options, message('schema.severalRanges'));
    }

    return { type };
  }

  #booleans(allowed: Allowed[], isAlone: boolean): JsonObject | undefined {
    const options = allowed.filter(({ kinds }) => kinds.includes('boolean'));
    const values = [true, false].filter((value) =>
      options.some(({ parts }) => valuesIn(parts)?.includes(value) ?? true),
    );
    if (values.length === 1 && !isAlone) {
      this.#loosely(options, message('schema.unchecked', { keyword: 'const' }));
    }

    return (
      unlessEmpty(values) && {
        type: 'boolean',
        equals: values.length === 1 && isAlone ? values[0] : undefined,
      }
    );
  }

  /** Nothing if it is a list of anything, which only the type `json` holds whole. */
  #list(options: Allowed[], hint: NameHint): JsonObject | undefined {
    const itemsIn = ({ parts }: Allowed): SchemaNode[] => [
      ...parts
        .filter(({ schema }) => isObject(schema.items) && !schema.prefixItems)
        .map((part) => childNode(part, 'items')),
      // A code list is named on the list, and holds for its items.
      ...parts
        .filter(({ schema }) => schema.codelist)
        .map((part) => derivedNode(part, { codelist: part.schema.codelist })),
    ];
    const [first, second] = options;
    const parts = second ? [] : (first?.parts ?? []);
    const most = parts.some(({ schema }) => schema.items === false && !schema.prefixItems)
      ? 0
      : upperLimit(parts, 'maxItems');
    const least = lowerLimit(parts, 'minItems') ?? 0;
    const isUnique = parts.some(({ schema }) => schema.uniqueItems === true);

    const items = this.#keysOf(
      options.flatMap((option) => this.#allowed(itemsIn(option))),
      hint,
      true,
    );
    const isAnything = items?.type === 'json' && !items.json_types;
    if (isAnything && !second && least === 0 && most === undefined && !isUnique) {
      return undefined;
    }

    const hasRoom = most === undefined || (most > 0 && most >= least);
    if (second ?? (!items || !hasRoom)) {
      this.#loosely(options, message('schema.listLoosened'));
    }
    if (items?.nullable) {
      this.#loosely(options, message('schema.nullInList'));
    }

    return {
      ...(items ?? { type: 'json' }),
      nullable: undefined,
      cardinality: 'multiple',
      min_items: least > 0 ? least : undefined,
      max_items: hasRoom ? most : undefined,
      unique_items: isUnique || undefined,
      allow_empty: least === 0 || undefined,
    };
  }

  /** The concepts of the objects, and the kinds of value that only the type `json` can hold. */
  #structures(allowed: Allowed[], hint: NameHint): JsonObject[] {
    const objects = allowed.filter(
      ({ kinds, parts }) => kinds.includes('object') && !noObjectFits(parts, this.#schemas),
    );
    const lists = allowed.filter(({ kinds }) => kinds.includes('array'));
    const isFreeForm = objects.some(({ parts }) => !parts.some(hasStructure));
    if (
      lists.some(({ parts }) =>
        parts.some(
          (part) =>
            hasAny(part, LIST_KEYWORDS) &&
            !isDeepStrictEqual(part.schema, { ...part.schema, items: {} }),
        ),
      )
    ) {
      this.#loosely(lists, message('schema.listAsJson'));
    }
    if ([...objects, ...lists].some(({ parts }) => valuesIn(parts))) {
      this.#loosely([...objects, ...lists], message('schema.unchecked', { keyword: 'enum' }));
    }

    const concepts = isFreeForm ? [] : objects.map(({ parts }) => this.#conceptFor(parts, hint));
    const json_types = [isFreeForm ? 'object' : [], lists.length > 0 ? 'array' : []].flat();
    return [
      ...[...new Set(concepts)].map((id) => ({ type: `concept:${id}`, link: 'embedded' })),
      ...(json_types.length > 0 ? [{ type: 'json', json_types }] : []),
    ];
  }

  #keysOf(allowed: Allowed[], hint: NameHint, isItem = false): JsonObject | undefined {
    const kinds = new Set(allowed.flatMap((one) => one.kinds));
    const nullable = kinds.delete('null') || undefined;
    const isAnything = ({ parts, kinds: own }: Allowed): boolean =>
      own.length >= KINDS.length - Number(!own.includes('null')) &&
      parts
        .flatMap(decidingKeywords)
        .every((keyword) => keyword === 'type' || keyword === 'nullable');
    if (allowed.some(isAnything)) {
      return { type: 'json', nullable };
    }

    const lists = allowed.filter((one) => one.kinds.includes('array'));
    const list =
      kinds.size === 1 && lists.length > 0 && !isItem ? this.#list(lists, hint) : undefined;
    if (list) {
      return { ...list, nullable };
    }

    const options = [
      this.#texts(allowed, hint),
      this.#numbers(allowed),
      this.#booleans(allowed, kinds.size === 1),
      ...this.#structures(allowed, hint),
    ].filter((option) => option !== undefined);
    const types = options.flatMap(({ type }) => itemsOf(type));
    if (types.length === 0) {
      this.#loosely(nullable ? allowed : [], message('schema.onlyNull'));
      return nullable && { type: 'json', nullable };
    }

    return {
      ...(Object.assign({}, ...options) as JsonObject),
      type: types.length === 1 ? types[0] : types,
      nullable,
    };
  }

  /** Nothing if no value keeps to all the schemas. */
  keysOf(nodes: SchemaNode[], hint: NameHint): JsonObject | undefined {
    const keys = this.#keysOf(this.#allowed(nodes), hint);
    const [only, other] = itemsOf(keys?.codes);
    const isConstant =
      keys?.type === 'string' && only !== undefined && only !== '' && other === undefined;
    return keys && plainJson(isConstant ? { ...keys, codes: undefined, equals: only } : keys);
  }
}
