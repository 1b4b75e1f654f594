// Compiles the published JSON Schemas with Ajv, an outside judge of records.
import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js';
import type { Concept, Model } from '../../model/model.ts';
import { getOrCreate } from '../../source/collections.ts';
import { plainJson } from '../../source/json.ts';
import { conceptSchema } from './json-schema.ts';

/**
 * Each concept's strict schema, compiled when it is first asked for. That takes about a tenth of a
 * second.
 */
export class SchemaValidators {
  readonly #compiled = new Map<Concept, ValidateFunction | undefined>();
  readonly #ajv = new Ajv2020({
    allErrors: true,
    verbose: true,
    validateFormats: false,
    validateSchema: false,

    inlineRefs: false,
    code: { optimize: false },
  });

  /** Nothing if the concepts link in a longer chain than Ajv's compiler has stack for. */
  of(model: Model, concept: Concept): ValidateFunction | undefined {
    return getOrCreate(this.#compiled, concept, () => {
      try {
        return this.#ajv.compile(plainJson(conceptSchema(model, concept)));
      } catch (error) {
        if (error instanceof RangeError) {
          return undefined;
        }

        throw error;
      }
    });
  }
}
