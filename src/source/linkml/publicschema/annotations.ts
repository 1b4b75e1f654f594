// Reads the annotations in which PublicSchema keeps what LinkML has no key for.
import { message } from '../../../messages/message.ts';
import { messageOf } from '../../../messages/refusal.ts';
import { unlessEmpty } from '../../collections.ts';
import { isObject, itemsOf, type Json, type JsonObject } from '../../json.ts';
import type { SchemaElement } from '../element.ts';

/** Annotations that hold JSON, and the native key of each. */
const JSON_KEYS = Object.entries({
  convergence_json: 'convergence',
  property_groups_json: 'property_groups',
  system_mappings_json: 'system_mappings',
  valid_instruments_json: 'valid_instruments',
  age_applicability_json: 'age_applicability',
  standard_json: 'standard',
  sync_json: 'sync',
  same_standard_systems_json: 'same_standard_systems',
  vocab_references_json: 'references',
  vc_guidance_json: 'vc_guidance',
  see_also_json: 'see_also',
  group_type_applicability_json: 'group_type_applicability',
  included_concepts_json: 'included_concepts',
  authors_json: 'authors',
  informs_json: 'informs',
}).map(([name, key]) => ({ name, key }));

/** The annotations of each kind of source that it has native keys for. */
const TEXT_KEYS: Record<string, string[]> = {
  property: ['category', 'sensitivity', 'immutable_after_status'],
  code: ['standard_code', 'parent_code'],
  credential: ['subject_concept'],
  reference: [
    'title',
    'short_title',
    'standard_number',
    'publisher',
    'version',
    'type',
    'domain',
    'uri',
    'access',
    'status',
    'note',
  ],
};

export class Annotations {
  readonly #element: SchemaElement;
  readonly #byName = new Map<string, SchemaElement>();
  readonly #read = ['bibliography_refs'];
  readonly #otherKeys: string[] = [];

  constructor(element: SchemaElement) {
    this.#element = element;
    for (const annotation of element.named('annotations', 'tag')) {
      this.#byName.set(annotation.name, annotation);
    }
  }

  /** What nothing has asked for. `bibliography_refs` only repeats what the citations say. */
  get unread(): string[] {
    const names = [...this.#byName.keys()].filter((name) => !this.#read.includes(name));
    return names.concat(this.#otherKeys);
  }

  text(name: string): string | undefined {
    const annotation = this.#byName.get(name);
    if (!annotation) {
      return undefined;
    }

    this.#read.push(name);
    return annotation.plain ?? annotation.text('value');
  }

  number(name: string): number | string | undefined {
    const text = this.text(name);
    return text !== undefined && /^\d+$/.test(text) ? Number(text) : text;
  }

  flag(name: string): true | undefined {
    return this.text(name)?.toLowerCase() === 'true' || undefined;
  }

  json(name: string): Json | undefined {
    const text = this.text(name);
    try {
      return text === undefined ? undefined : (JSON.parse(text) as Json);
    } catch (error) {
      const { origin, file } = this.#byName.get(name) ?? this.#element;
      file.report(
        'syntax',
        origin,
        message('linkml.badJson', { key: name, reason: messageOf(error) }),
      );
      return undefined;
    }
  }

  /** LinkML's own key has the text in the main language, and `<prefix>_fr` has it in French. */
  translated(
    key: 'title' | 'description',
    prefix: string,
    language: string,
  ): JsonObject | undefined {
    const texts: JsonObject = {};
    const add = (tag: string, text: string | undefined): void => {
      if (text?.trim()) {
        texts[tag] = text;
      }
    };

    add(language, this.#element.text(key));
    for (const name of this.#byName.keys()) {
      if (name.startsWith(prefix) && /^_[a-z]{2,3}(-\w+)*$/.test(name.slice(prefix.length))) {
        add(name.slice(prefix.length + 1), this.text(name));
      }
    }

    return unlessEmpty(texts);
  }

  wording(language: string): JsonObject {
    return {
      label: this.translated('title', 'label', language),
      definition: this.translated('description', 'description', language),
    };
  }

  /** The native keys of one kind of source that annotations give as they are. */
  nativeKeys(kind: string, allowed: (key: string) => boolean): JsonObject {
    const keys: JsonObject = {};
    const add = (key: string, value: Json | undefined): void => {
      if (value !== undefined) {
        keys[key] = value;
      }
    };

    for (const { name, key } of JSON_KEYS) {
      if (this.#byName.has(name) && allowed(key)) {
        add(key, this.json(name));
      }
    }

    for (const key of TEXT_KEYS[kind] ?? []) {
      add(key, this.text(key));
    }

    return keys;
  }

  /** By the id of the other standard. */
  equivalents(): JsonObject | undefined {
    const alignments = itemsOf(this.json('external_alignments_json')).filter(isObject);
    const entries = alignments.map(
      (
        { vocabulary_id: id, label, uri, match, vocabulary, note, ...others },
        index,
      ): [string, Json] => {
        this.#otherKeys.push(...Object.keys(others));
        const name = id ?? others.source_id;
        return [
          typeof name === 'string' ? name : String(index + 1),
          { label, uri, match, vocabulary, note },
        ];
      },
    );
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
}
