// Says what is wrong with a key that a record's concept does not have.
import type { Step } from '../../messages/diagnostic.ts';
import { message, type Message } from '../../messages/message.ts';
import { likelyMeant } from '../../messages/wording.ts';
import type { Concept, Model } from '../../model/model.ts';
import { getOrCreate } from '../../source/collections.ts';
import type { Json } from '../../source/json.ts';
import { quotedValue, type Problem } from '../problem.ts';
import type { FieldIndex } from './field-index.ts';
import { isDefined, type DefinedTerms } from './inline-context.ts';
import { keyAt } from './value-problems.ts';

const KEY_HINTS_AT_MOST = 10_000;

export class UnknownKeys {
  readonly #model: Model;
  readonly #index: FieldIndex;
  readonly #keyHints = new Map<string, Message | undefined>();

  constructor(model: Model, index: FieldIndex) {
    this.#model = model;
    this.#index = index;
  }

  #hintForKey(key: string, concept: Concept | undefined): Message | undefined {
    const subtype = concept?.family.find((member) => this.#index.fieldsByKey(member).has(key));
    if (subtype) {
      return message('record.subtypeHasIt', { subtype: subtype.name });
    }

    const fields = concept ? this.#index.fieldsByKey(concept) : this.#index.shared;
    return likelyMeant(key, [...fields.keys(), concept?.idKey ?? 'id', concept?.typeKey ?? 'type']);
  }

  problemOf(
    value: Json,
    concept: Concept | undefined,
    path: Step[],
    defined: DefinedTerms,
  ): Problem {
    const key = keyAt(path);
    if (this.#model.settings.allowExtensions && isDefined(key, defined)) {
      return { code: 'extension', path, value, message: message('record.ownKey', { key }) };
    }

    if (this.#keyHints.size > KEY_HINTS_AT_MOST) {
      this.#keyHints.clear();
    }

    const owner = concept?.name ?? message('record.theVocabulary');
    return {
      code: 'unknown-property',
      path,
      value,
      expected: message('expected.property', { concept: owner }),
      message: message('record.unknownKey', { key: quotedValue(key), concept: owner }),
      hint: getOrCreate(this.#keyHints, `${concept?.name} ${key}`, () =>
        this.#hintForKey(key, concept),
      ),
    };
  }
}
