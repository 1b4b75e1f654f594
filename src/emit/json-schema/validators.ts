// Compiles the strict JSON Schemas with Ajv, an outside judge of records.
import type { SchemaValidateFunction } from 'ajv';
import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js';
import type { Concept, Model } from '../../model/model.ts';
import { getOrCreate } from '../../source/collections.ts';
import { plainJson, type Json } from '../../source/json.ts';
import { SchemaDefinitions } from './definitions.ts';

/**
 * Ajv would compile all that a schema leads to, which is slow, and overflows its stack on a long
 * chain of concepts. Here a definition is compiled when a record first reaches it.
 */
export class SchemaValidators {
  readonly #definitions: SchemaDefinitions;
  readonly #ofDefinition = new Map<string, ValidateFunction>();
  readonly #ofConcept = new Map<Concept, ValidateFunction>();
  readonly #ajv = new Ajv2020({
    allErrors: true,
    verbose: true,
    validateFormats: false,
    validateSchema: false,
    meta: false,
    strict: false,
    code: { optimize: false },
  });

  constructor(model: Model) {
    this.#definitions = new SchemaDefinitions(model, 'strict', (name) => name);
    const follow: SchemaValidateFunction = (name: string, value: Json, _parent, place) => {
      const validate = getOrCreate(this.#ofDefinition, name, () =>
        this.#ajv.compile(plainJson(this.#definitions.named(name).schema)),
      );
      const isValid = validate(value, place);
      follow.errors = validate.errors ?? undefined;
      return isValid;
    };

    this.#ajv.removeKeyword('$ref').addKeyword({ keyword: '$ref', validate: follow });
  }

  of(concept: Concept): ValidateFunction {
    return getOrCreate(this.#ofConcept, concept, () =>
      this.#ajv.compile(plainJson(this.#definitions.families.root(concept, { inline: true }))),
    );
  }
}
