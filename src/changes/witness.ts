// Finds a record that shows why a change is breaking.
import type { UniqueKey } from '../model/field-types.ts';
import { allFieldsOf, embeddableIn } from '../model/fields.ts';
import { typeNameOf, type Concept, type Model } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import { SampleRecords } from '../records/samples/records.ts';
import { sampleValues } from '../records/samples/values.ts';
import { getOrCreate } from '../source/collections.ts';
import type { JsonObject } from '../source/json.ts';
import type { WitnessSearch } from './change.ts';

/** A record that was valid as a concept, and no longer is. */
export interface Witness {
  concept: string;
  record: JsonObject;
  /** The record is still valid alone, but a data set can no longer hold it twice. */
  repeated?: true;
}

const CONCEPTS_TRIED = 3;

/** One version of the model, or of a profile. */
interface Side {
  model: Model;
  samples: SampleRecords;
}

const sideOf = (model: Model): Side => ({ model, samples: new SampleRecords(model) });

function candidatesFor(
  concept: Concept,
  { samples }: Side,
  { property, values = [], key }: WitnessSearch,
): JsonObject[] {
  const least = { ...samples.least(concept) };
  if (!property) {
    return key ? values.map((value) => ({ ...least, [key]: value })) : [least];
  }

  const field = allFieldsOf(concept).find((candidate) => candidate.property.key === property.key);
  if (!field) {
    return [];
  }

  if (key) {
    Reflect.deleteProperty(least, property.name);
  }

  const embedded = embeddableIn(field)
    .slice(0, CONCEPTS_TRIED)
    .map((member) => ({ [member.typeKey]: typeNameOf(member), ...samples.least(member) }));
  return [...sampleValues(field, values), ...sampleValues(field, embedded)].map((value) =>
    samples.mended({ ...least, [key ?? field.name]: value }, concept, key ?? field.name),
  );
}

/** A record with a value for each part of a unique key, if it was valid. */
function repeatable(
  concept: Concept,
  { samples }: Side,
  { fields }: UniqueKey,
): JsonObject | undefined {
  let record: JsonObject | undefined = samples.least(concept);
  for (const { name } of fields) {
    const field = allFieldsOf(concept).find((candidate) => candidate.name === name);
    const base: JsonObject | undefined = record;
    const candidates: JsonObject[] =
      field && base
        ? sampleValues(field).map((value) =>
            samples.mended({ ...base, [name]: value }, concept, name),
          )
        : [];

    record = candidates.find((candidate) => samples.isValid(candidate, concept));
  }

  return record;
}

function witnessIn(
  key: string,
  before: Side,
  after: Side,
  search: WitnessSearch,
): Witness | undefined {
  const was = before.model.concepts.get(key);
  const is = after.model.concepts.get(key);
  if (!was || !is) {
    return undefined;
  }

  const { samples } = before;
  if (search.unique) {
    const record = repeatable(was, before, search.unique);
    return record && { concept: key, record, repeated: true };
  }

  const showsIt = (record: JsonObject): boolean =>
    samples.isValid(record, was) && !after.samples.isValid(record, is);
  const { rule } = search;
  const record = rule
    ? (samples.find(samples.least(was), was, [rule], showsIt) ??
      samples.find(samples.least(was), was, [rule, ...was.rules], showsIt))
    : candidatesFor(was, before, search).find(showsIt);
  return record && { concept: key, record };
}

export function witnessFinder(
  old: Model,
  next: Model,
): (search: WitnessSearch) => Witness | undefined {
  const sides = new Map<string | undefined, [Side, Side]>();
  const inProfile = (model: Model, profile: string | undefined): Side =>
    sideOf(profile ? profileModel(model, profile) : model);

  return (search) => {
    const { profile, concepts } = search;
    const [before, after] = getOrCreate(sides, profile, (): [Side, Side] => [
      inProfile(old, profile),
      inProfile(next, profile),
    ]);
    const concreteFirst = concepts.toSorted(
      (a, b) => Number(a.source.abstract ?? false) - Number(b.source.abstract ?? false),
    );

    for (const { key } of concreteFirst.slice(0, CONCEPTS_TRIED)) {
      const witness = witnessIn(key, before, after, search);
      if (witness) {
        return witness;
      }
    }

    return undefined;
  };
}
