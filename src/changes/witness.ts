import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js';
import { conceptSchema } from '../emit/json-schema/json-schema.ts';
import { leastRecord, valuesFor } from '../emit/samples.ts';
import type { Concept, Model } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import { remembered } from '../source/collections.ts';
import type { JsonObject } from '../source/schema-builder.ts';
import type { Suspect } from './change.ts';

/** A record that the old schema of a concept accepts and the new one rejects. */
export interface Witness {
  concept: string;
  record: JsonObject;
}

// A compiled schema costs about a tenth of a second, and a reviewer needs only so many examples.
const SCHEMAS_AT_MOST = 60;

export function witnessFinder(old: Model, next: Model): (suspect: Suspect) => Witness | undefined {
  const ajv = new Ajv2020({
    validateFormats: false,
    validateSchema: false,
    addUsedSchema: false,
    inlineRefs: false,
    code: { optimize: false },
  });
  const validators = new Map<Concept, ValidateFunction>();
  const narrowed = new Map<string, Model[]>();
  const validatorOf = (model: Model, concept: Concept): ValidateFunction =>
    remembered(validators, concept, () =>
      ajv.compile(JSON.parse(JSON.stringify(conceptSchema(model, concept))) as object),
    );

  return ({ concepts, property, values, key, profile }) => {
    const [before = old, after = next] = profile
      ? remembered(narrowed, profile, () => [old, next].map((model) => profileModel(model, profile)))
      : [];
    const concreteFirst = concepts.toSorted(
      (a, b) => Number(a.source.abstract ?? false) - Number(b.source.abstract ?? false),
    );
    for (const { key: name } of concreteFirst.slice(0, 3)) {
      const [was, is] = [before.concepts.get(name), after.concepts.get(name)];
      if (!was || !is || (validators.size >= SCHEMAS_AT_MOST && !validators.has(was))) continue;
      const [least, field] = [leastRecord(was), key ?? property?.name];
      if (property && key) Reflect.deleteProperty(least, property.name);
      const candidates = field
        ? (property ? valuesFor(property, values) : (values ?? [])).map((value) => ({ ...least, [field]: value }))
        : [least];
      const record = candidates.find(
        (candidate) => validatorOf(before, was)(candidate) && !validatorOf(after, is)(candidate),
      );
      if (record) return { concept: name, record };
    }
    return undefined;
  };
}
