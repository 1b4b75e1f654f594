// Carries one record over one step: its concept, its keys, its codes and the records in it.
import type { Step } from '../../messages/diagnostic.ts';
import { message, type Wording } from '../../messages/message.ts';
import { dictionaryOf, membersOf } from '../../model/dictionaries.ts';
import type { Field } from '../../model/field-types.ts';
import { embeddableIn, keysOf, vocabularyIn } from '../../model/fields.ts';
import { typeNameOf, typeNamesOf, type Concept } from '../../model/model.ts';
import { absolute, artifactPaths, isContextPath } from '../../model/urls.ts';
import { isPlainObject } from '../../records/check/check-value.ts';
import type { FieldIndex } from '../../records/check/field-index.ts';
import type { Problem } from '../../records/problem.ts';
import {
  canonicalJson,
  isObject,
  pointerTo,
  type Json,
  type JsonObject,
} from '../../source/json.ts';
import type { FoundChange } from '../change.ts';
import type { Successor } from './successors.ts';
import { isAboutKey, isAboutTerm, mayHaveDropped, type VersionStep } from './version-step.ts';

/** Where a value stands in the record before the step and after it. */
interface Places {
  was: Step[];
  is: Step[];
}

const within = ({ was, is }: Places, from: Step, to: Step = from): Places => ({
  was: [...was, from],
  is: [...is, to],
});

/** A record's entries, less those that only say that there is no value. */
function givenIn(record: JsonObject, concept: Concept, index: FieldIndex): [string, Json][] {
  return Object.entries(record).flatMap(([key, value]): [string, Json][] => {
    const field = index.fieldsByKey(concept).get(key);
    const meant = field ? index.valueOf(record, field) : index.valueAt(record, key);
    return value === undefined || meant === undefined ? [] : [[key, value]];
  });
}

export class RecordCarrier {
  /** With paths into the record before the step. */
  readonly problems: Problem[] = [];
  /** The keys of the concepts that the record holds, before the step. */
  readonly concepts = new Set<string>();
  readonly #moved = new Map<string, Step[]>();
  readonly #step: VersionStep;
  readonly #leavesDeprecated: boolean;

  constructor(step: VersionStep, leavesDeprecated: boolean) {
    this.#step = step;
    this.#leavesDeprecated = leavesDeprecated;
  }

  /** Where a value of the carried record stood before the step. */
  earlierPath(path: Step[]): Step[] {
    for (let length = path.length; length > 0; length--) {
      const was = this.#moved.get(pointerTo(path.slice(0, length)));
      if (was) {
        return [...was, ...path.slice(length)];
      }
    }

    return path;
  }

  #reject(path: Step[], name: Wording, cause: Wording | undefined, value?: Json): void {
    const reason = cause ?? this.#step.dated(message('migration.noPlace'));
    this.problems.push({
      code: 'not-migrated',
      path,
      value,
      message: message('migration.stopped', { name, reason }),
    });
  }

  #note(path: Step[], { how }: Successor<unknown>, before: string, after: string): void {
    if (how === 'renamed') {
      this.problems.push({
        code: 'assumed-rename',
        path,
        message: message('migration.assumed', { before, after }),
      });
    } else if (how === 'replaced' || before !== after) {
      this.problems.push({
        code: 'migrated-value',
        path,
        message: message('migration.replaced', { before, after }),
      });
    }
  }

  #code(text: string, was: Field, is: Field, path: Step[]): Json {
    const code = vocabularyIn(was)?.codes.get(text);
    const vocabulary = vocabularyIn(is);
    if (!code || !vocabulary) {
      return text;
    }

    const successor = this.#step.successors.code(code, vocabulary, this.#leavesDeprecated);
    if (successor) {
      this.#note(path, successor, text, successor.item.code);
      return successor.item.code;
    }

    const isRemoval = (found: FoundChange): boolean =>
      isAboutTerm(code.vocabulary)(found) && [text, undefined].includes(found.detail);
    const cause =
      this.#step.causes(isRemoval) ?? this.#step.causes((found) => isAboutKey(found, was.name));

    this.#reject(path, `${was.name} ${JSON.stringify(text)}`, cause, text);
    return text;
  }

  #item(item: Json, was: Field, is: Field, places: Places): Json {
    this.#moved.set(pointerTo(places.is), places.was);
    if (typeof item === 'string') {
      return this.#code(item, was, is, places.was);
    }

    const concept =
      isObject(item) && !isPlainObject(item, was)
        ? this.#step.index.embeddedConcept(item, was)
        : undefined;
    const allowed = embeddableIn(is);
    return concept && isObject(item)
      ? (this.carry(item, concept, places, (one) => allowed.includes(one))?.record ?? item)
      : item;
  }

  #value(value: Json, was: Field, is: Field, places: Places): Json {
    this.#moved.set(pointerTo(places.is), places.was);
    if (value === null) {
      return value;
    }
    if (was.unit && is.unit && was.unit !== is.unit) {
      this.#reject(
        places.was,
        was.name,
        this.#step.dated(message('migration.otherUnit', { before: was.unit, after: is.unit })),
      );
    }

    const members: [Step | undefined, Json][] = was.multiple
      ? membersOf(value, was)
      : [[undefined, value]];
    const isList = is.multiple || (was.multiple && members.length !== 1);
    const items = members.map(([step, item], index) =>
      this.#item(item, was, is, {
        was: step === undefined ? places.was : [...places.was, step],
        is: isList ? [...places.is, is.dictionary ? (step ?? index) : index] : places.is,
      }),
    );

    if (was.multiple !== isList) {
      this.problems.push({
        code: 'migrated-value',
        path: places.was,
        message: message(isList ? 'migration.nowList' : 'migration.nowSingle', { name: is.name }),
      });
    }

    return isList
      ? ((is.dictionary && dictionaryOf(items, is.dictionary)) ?? items)
      : (items[0] ?? null);
  }

  /** A context of the release gives way to the one that knows the new keys. */
  #context(context: Json): Json {
    if (Array.isArray(context)) {
      return context.map((one) => this.#context(one));
    }

    const { old, next } = this.#step;
    const own =
      typeof context === 'string' && context.startsWith(old.settings.baseUri)
        ? context.slice(old.settings.baseUri.length)
        : '';
    const flavour = own.includes('.strict.') ? 'strict' : 'fallback';
    return isContextPath(own)
      ? absolute(next.settings, artifactPaths(next).context(flavour))
      : context;
  }

  /** The key and value that one of a record's entries becomes. */
  #entry(key: string, value: Json, from: Concept, to: Concept, places: Places): [string, Json] {
    const was = this.#step.index.fieldsByKey(from).get(key);
    const path = [...places.was, key];
    if (!was) {
      const otherKeys: Record<string, [string, Json]> = {
        [from.idKey]: [to.idKey, value],
        [from.typeKey]: [
          to.typeKey,
          typeNamesOf(to).some((name) => name === value) ? value : typeNameOf(to),
        ],
        '@context': [key, this.#context(value)],
      };
      const known = Object.hasOwn(otherKeys, key) ? otherKeys[key] : undefined;
      if (!known && to.fields.some((field) => keysOf(field).includes(key))) {
        this.#reject(
          path,
          key,
          this.#step.causes((found) => isAboutKey(found, key)),
        );
      }

      return known ?? [key, value];
    }

    const successor = this.#step.successors.field(was, to, this.#leavesDeprecated);
    if (!successor) {
      const isLoss = (found: FoundChange): boolean => mayHaveDropped(found, was, from);
      this.#reject(path, key, this.#step.causes(isLoss));
      return [key, value];
    }

    const is = successor.item;
    this.#note(path, successor, was.name, is.name);
    return [is.name, this.#value(value, was, is, within(places, key, is.name))];
  }

  /** `fits` says which concepts may stand where the record does. */
  carry(
    record: JsonObject,
    from: Concept,
    places: Places = { was: [], is: [] },
    fits?: (concept: Concept) => boolean,
  ): { record: JsonObject; concept: Concept } | undefined {
    const { successors, index } = this.#step;
    const preferred = successors.concept(from, this.#leavesDeprecated);
    const successor =
      preferred && fits?.(preferred.item) === false ? successors.concept(from, false) : preferred;

    this.concepts.add(from.key);
    if (!successor) {
      this.#reject(places.was, from.name, this.#step.causes(isAboutTerm(from)));
      return undefined;
    }

    const concept = successor.item;
    const carried = new Map<string, Json>();
    this.#note(places.was, successor, from.name, concept.name);
    for (const [key, value] of givenIn(record, from, index)) {
      const [name, result] = this.#entry(key, value, from, concept, places);

      const other = carried.get(name);
      if (other !== undefined && canonicalJson(other) !== canonicalJson(result)) {
        this.#reject(
          [...places.was, key],
          key,
          this.#step.dated(message('migration.conflict', { name })),
        );
      }

      carried.set(name, result);
    }

    return { record: Object.fromEntries(carried), concept };
  }
}
