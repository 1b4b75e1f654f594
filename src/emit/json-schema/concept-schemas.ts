// The schemas of single concepts. They repeat each other's definitions, so each is written once.
import { strToU8 } from 'fflate';
import type { Concept, Model } from '../../model/model.ts';
import { absolute, artifactPaths } from '../../model/urls.ts';
import { joinedBytes } from '../../source/bytes.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import type { Content } from '../emitter.ts';
import { compactJsonText } from '../json-text.ts';
import { referringConcepts } from './budget.ts';
import { annotations, DIALECT, inDefs, SchemaDefinitions } from './definitions.ts';

/** Takes the outer braces off the text of an object. */
const membersText = (object: JsonObject): string => compactJsonText(object).slice(2, -3);

export class ConceptSchemas {
  readonly #model: Model;
  readonly #isOpen: boolean;
  readonly #definitions: SchemaDefinitions;
  readonly #written = new Map<string, Uint8Array>();

  constructor(model: Model, isOpen: boolean) {
    this.#model = model;
    this.#isOpen = isOpen;
    this.#definitions = this.#newDefinitions('');
  }

  /** `address` is that of the schema that holds them, if it is another. */
  #newDefinitions(address: string): SchemaDefinitions {
    const strictness = this.#isOpen ? 'open' : 'strict';
    return new SchemaDefinitions(this.#model, strictness, (name) => address + inDefs(name));
  }

  /** All of a concept's schema but its `$defs`. */
  #top(concept: Concept, definitions: SchemaDefinitions): JsonObject {
    const { settings } = this.#model;
    const paths = artifactPaths(this.#model);
    const { $comment: unstated, ...root } = definitions.families.root(concept, { inline: true });
    const context = absolute(settings, paths.context('fallback'));
    const about = `A record of ${concept.iri}. To make it linked data, set "@context" to ${context}`;

    return {
      $schema: DIALECT,
      $id: absolute(settings, paths.schema(concept, this.#isOpen)),
      $comment: typeof unstated === 'string' ? `${about} ${unstated}` : about,
      ...annotations(concept),
      ...root,
      examples: concept.examples.length > 0 ? concept.examples : undefined,
    };
  }

  /** It starts with the comma that parts it from the definition before. */
  #definitionBytes(name: string): Uint8Array {
    return getOrCreate(this.#written, name, () => {
      const text = membersText({ [name]: this.#definitions.named(name).schema });
      return strToU8(`,\n  ${text.replaceAll('\n', '\n  ')}`);
    });
  }

  /** Past the budget, what the schema shares with others stays in the whole-model schema. */
  content(concept: Concept): Content {
    const model = this.#model;
    if (referringConcepts(model).has(concept)) {
      // The copy beside the term has the same bytes, so the address is not a relative one.
      const whole = absolute(model.settings, artifactPaths(model).wholeSchema(this.#isOpen));
      return compactJsonText(this.#top(concept, this.#newDefinitions(whole)));
    }

    const top = this.#definitions.traced(() => this.#top(concept, this.#definitions));
    const reached = new Set(top.names);
    for (const name of reached) {
      this.#definitions.named(name).names.forEach((other) => reached.add(other));
    }

    const [first, ...others] = [...reached].map((name) => this.#definitionBytes(name));
    if (!first) {
      return compactJsonText({ ...top.schema, $defs: {} });
    }

    const opening = strToU8(`{\n${membersText(top.schema)},\n  "$defs": {`);
    return joinedBytes([opening, first.subarray(1), ...others, strToU8('\n  }\n}\n')]);
  }
}
