// Says what is wrong with a record whose type names no concept.
import { message } from '../../messages/message.ts';
import { likelyMeant } from '../../messages/wording.ts';
import { isInstantiable, typeNameOf, type Model } from '../../model/model.ts';
import type { JsonObject } from '../../source/json.ts';
import { quotedValue, type Problem } from '../problem.ts';
import type { FieldIndex } from './field-index.ts';
import { isDefined, type DefinedTerms } from './inline-context.ts';

export function unknownConcept(
  record: JsonObject,
  { concepts, settings }: Model,
  index: FieldIndex,
  defined: DefinedTerms,
): Problem {
  const key = ['type', ...index.typeKeys].find(
    (candidate) => index.valueAt(record, candidate) !== undefined,
  );
  if (key === undefined) {
    return { code: 'wrong-type', path: [], message: message('record.noType') };
  }

  const type = record[key];
  const problem = { code: 'wrong-type' as const, path: [key], value: type };
  const named = index.conceptNamed(type, '@type');
  if (named && index.fieldsByKey(named).has(key)) {
    return { ...problem, message: message('record.typeIsOrdinary', { concept: named.name }) };
  }
  if (settings.allowExtensions && typeof type === 'string' && isDefined(type, defined)) {
    return { ...problem, code: 'extension', message: message('record.ownConcept', { type }) };
  }

  return {
    ...problem,
    expected: message('expected.anyConcept'),
    message: message('record.notConcept', { found: quotedValue(type) }),
    hint: named
      ? message('record.typeUnderKeyword')
      : likelyMeant(type, [...concepts.values()].filter(isInstantiable).map(typeNameOf)),
  };
}
