// Turns enums into vocabularies.
import { at, atKey, type Origin } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { getOrCreate, unlessEmpty } from '../collections.ts';
import type { JsonObject } from '../json.ts';
import type { SchemaElement } from './element.ts';
import { camelCased } from './names.ts';
import { isDeprecated, mappingsOf, successorOf, termKeys, wordingIn } from './terms.ts';
import type { SchemaTranslation } from './translation.ts';

const DYNAMIC_KEYS = ['reachable_from', 'matches', 'concepts', 'pv_formula', 'code_set'];
const EQUIVALENCE_BY_MATCH: Record<string, string> = {
  exact: 'equivalent',
  broad: 'wider',
  narrow: 'narrower',
};

interface Members {
  /** By their text. */
  values: Map<string, SchemaElement>;
  /** It has further values that cannot be listed. */
  isOpen: boolean;
}

export interface Codes {
  key: string;
  codes: string[];
  isOpen: boolean;
}

export class Enums {
  readonly #translation: SchemaTranslation;
  readonly #members = new Map<SchemaElement, Members>();
  readonly #merged = new Map<string, Codes>();
  /** Their codes are made last, since a code gives way to a term that has its IRI. */
  readonly #waiting: { origin: Origin; data: JsonObject; values: Map<string, SchemaElement> }[] =
    [];

  constructor(translation: SchemaTranslation) {
    this.#translation = translation;
  }

  /** Also for an expression under `include` or `minus`. */
  #membersOf(element: SchemaElement): Members {
    const known = this.#members.get(element);
    if (known) {
      return known;
    }

    const { inheritance, report } = this.#translation;
    const own = element.named('permissible_values', 'text');
    const dynamicKeys = DYNAMIC_KEYS.filter((key) => element.from(key));
    // A code set beside listed values only says where they are from.
    const dynamicKey = dynamicKeys.find((key) => key !== 'code_set' || own.length === 0);
    const members = {
      values: new Map(own.map((value) => [value.text('text') ?? value.name, value])),
      isOpen: dynamicKey !== undefined,
    };

    this.#members.set(element, members);
    if (dynamicKey) {
      report(
        'not-supported',
        atKey(element.origin, dynamicKey),
        message('linkml.dynamicEnum', { name: element.name, key: dynamicKey }),
      );
    }

    const parents = inheritance.parentsOf('enums', element);
    const inherited = element
      .list('inherits')
      .flatMap((name) => inheritance.resolve('enums', name) ?? []);

    const included = [...(own.length > 0 ? [] : parents), ...inherited, ...element.list('include')];
    for (const other of included.map((one) => this.#membersOf(one))) {
      members.values = new Map([...members.values, ...other.values, ...members.values]);
      members.isOpen ||= other.isOpen;
    }

    const excluded = element
      .list('minus')
      .flatMap((one) => [...this.#membersOf(one).values.keys()]);

    for (const text of excluded) {
      members.values.delete(text);
    }

    return members;
  }

  /** The codes that some enums allow together. Nothing if they list none. */
  codesOf(enums: SchemaElement[], allowsText = false): Codes | undefined {
    const { termKeys: keys, ids, notes } = this.#translation;
    const all = enums.map((element) => this.#membersOf(element));
    const values =
      all.length > 1 ? new Map(all.flatMap((members) => [...members.values])) : all[0]?.values;
    const isOpen = allowsText || all.some((members) => members.isOpen || members.values.size === 0);
    const [first, second] = enums;
    if (!first || !values?.size) {
      return undefined;
    }
    if (!second && !allowsText) {
      return { key: keys.get(first) ?? first.name, codes: [...values.keys()], isOpen };
    }

    const name = [
      ...enums.map((element) => camelCased(element.name)),
      ...(allowsText ? ['Text'] : []),
    ].join('-or-');
    return getOrCreate(this.#merged, name, () => {
      const key = ids.vocabulary.claim(name);
      notes.merged.push(key);
      this.#waiting.push({
        origin: at(first.origin, key),
        data: { id: key, label: name.replaceAll('-or-', ' or '), open: isOpen || undefined },
        values,
      });
      return { key, codes: [...values.keys()], isOpen };
    });
  }

  /** An enum without values is no vocabulary, and its slots take any text. */
  declare(): void {
    const translation = this.#translation;
    const listed = translation
      .termsIn('enums')
      .filter((element) => this.#membersOf(element).values.size > 0);

    for (const element of listed) {
      translation.name('vocabulary', element);
    }

    for (const element of listed) {
      const { values, isOpen } = this.#membersOf(element);
      const naming = {
        id: translation.termKeys.get(element) ?? '',
        localName: camelCased(element.name),
        iriKey: 'enum_uri' as const,
      };
      const successor = successorOf('enums', element, translation);
      const data = {
        ...termKeys(element, naming, translation),
        open: isOpen || undefined,
        replaced_by: successor && translation.termKeys.get(successor),
        ...translation.conventions.keysOf('vocabulary', element),
      };

      translation.places.add(element.origin, element);
      this.#waiting.push({ origin: element.origin, data, values });
    }
  }

  #code(
    code: string,
    value: SchemaElement,
    siblings: Map<string, SchemaElement>,
    usedIris: Set<string>,
  ): JsonObject {
    const translation = this.#translation;
    const { namespaces, takenIris, conventions } = translation;
    const given = value.text('meaning');
    // Under native conventions, a code's IRI follows from the code.
    const meaning = conventions.isNative ? undefined : namespaces.expand(given);
    // Several values may have one meaning, and only one of them can be it.
    const isFree = meaning !== undefined && !usedIris.has(meaning) && !takenIris.has(meaning);
    usedIris.add(meaning ?? '');

    const meant = isFree ? [] : [{ uri: meaning, match: 'exact' }];
    const matches = [...meant, ...mappingsOf(value, translation)]
      .filter(({ uri }) => uri !== undefined)
      .map(({ uri, match }) => ({ uri, equivalence: EQUIVALENCE_BY_MATCH[match] ?? 'inexact' }));
    const parent = value.text('is_a');
    const { label, definition = value.plain, synonyms } = wordingIn(value);

    return {
      code,
      iri: isFree ? meaning : undefined,
      definition,
      label,
      synonyms,
      deprecated: isDeprecated(value),
      parent: parent !== undefined && siblings.has(parent) ? parent : undefined,
      matches: unlessEmpty(matches),
      ...conventions.keysOf('code', value),
    };
  }

  finish(): void {
    const { drafted, places } = this.#translation;
    for (const { origin, data, values } of this.#waiting) {
      const usedIris = new Set<string>();
      const codes: JsonObject[] = [];
      values.forEach((value, code) => codes.push(this.#code(code, value, values, usedIris)));

      places.addItems(at(origin, 'values'), [...values.values()]);

      drafted.push({ kind: 'vocabulary', origin, data: { ...data, values: codes } });
    }
  }
}
