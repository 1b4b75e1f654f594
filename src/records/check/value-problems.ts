// The problems that many checks of a record report alike.
import type { Step } from '../../messages/diagnostic.ts';
import { message, type Wording } from '../../messages/message.ts';
import { likelyMeant, shortList } from '../../messages/wording.ts';
import type { FieldDefinition } from '../../model/field-types.ts';
import { isInstantiable, typeNameOf, type Concept } from '../../model/model.ts';
import type { Json } from '../../source/json.ts';
import { quotedValue, type Problem } from '../problem.ts';

export function deprecation(
  { name, replacedBy }: Concept | FieldDefinition,
  path: Step[],
): Problem {
  return {
    code: 'deprecated-term',
    path,
    message: message('record.deprecated', { name }),
    hint: replacedBy && message('record.useInstead', { name: replacedBy.name }),
  };
}

/** The key that a value stands under, past any list index. */
export const keyAt = (path: Step[]): string =>
  path.findLast((step) => typeof step === 'string') ?? '';

export function unexpected(value: Json, expected: Wording, path: Step[]): Problem {
  const wording = message('record.unexpected', {
    key: keyAt(path),
    expected,
    found: quotedValue(value),
  });
  return { code: 'invalid-value', path, value, expected, message: wording };
}

export function wrongType(type: Json, family: Concept[], path: Step[]): Problem {
  const names = family.filter(isInstantiable).map(typeNameOf);
  return {
    ...unexpected(type, shortList(names), path),
    code: 'wrong-type',
    hint: likelyMeant(type, names),
  };
}
