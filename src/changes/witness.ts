// Finds a record that shows why a change is breaking.
import { SchemaValidators } from '../emit/json-schema/validators.ts';
import { leastRecord, sampleValues } from '../emit/samples.ts';
import type { Concept, Model } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import { getOrCreate } from '../source/collections.ts';
import type { JsonObject } from '../source/json.ts';
import type { WitnessSearch } from './change.ts';

/** A record that the old schema of a concept accepts and the new one rejects. */
export interface Witness {
  concept: string;
  record: JsonObject;
}

// Compiling a schema is slow, and a reviewer needs only so many examples.
const SCHEMAS_AT_MOST = 60;
const CONCEPTS_TRIED = 3;

function candidatesFor(
  concept: Concept,
  { property, values = [], key }: WitnessSearch,
): JsonObject[] {
  const least = leastRecord(concept);
  if (!property) {
    return key ? values.map((value) => ({ ...least, [key]: value })) : [least];
  }

  const field = concept.fields.find((candidate) => candidate.property.key === property.key);
  if (key) {
    Reflect.deleteProperty(least, property.name);
  }

  return field
    ? sampleValues(field, values).map((value) => ({ ...least, [key ?? field.name]: value }))
    : [];
}

export function witnessFinder(
  old: Model,
  next: Model,
): (search: WitnessSearch) => Witness | undefined {
  const schemas = new SchemaValidators();
  const profiles = new Map<string, [Model, Model]>();
  const modelsFor = (profile: string | undefined): [Model, Model] =>
    profile
      ? getOrCreate(profiles, profile, () => [
          profileModel(old, profile),
          profileModel(next, profile),
        ])
      : [old, next];

  return (search) => {
    const [before, after] = modelsFor(search.profile);
    const concreteFirst = search.concepts.toSorted(
      (a, b) => Number(a.source.abstract ?? false) - Number(b.source.abstract ?? false),
    );

    for (const { key } of concreteFirst.slice(0, CONCEPTS_TRIED)) {
      const was = before.concepts.get(key);
      const is = after.concepts.get(key);
      if (!was || !is || (schemas.size >= SCHEMAS_AT_MOST && !schemas.has(was))) {
        continue;
      }

      const record = candidatesFor(was, search).find(
        (candidate) => schemas.of(before, was)(candidate) && !schemas.of(after, is)(candidate),
      );
      if (record) {
        return { concept: key, record };
      }
    }

    return undefined;
  };
}
