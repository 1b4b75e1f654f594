// Imports a FHIR CodeSystem as a vocabulary.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { difference } from '../../source/collections.ts';
import type { JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { objectsIn, textOrNothing } from '../draft.ts';
import {
  canonicalUrl,
  codeOfConcept,
  languageOfResource,
  namesOfConcept,
  reportOtherElements,
  vocabularyAt,
  vocabularyHeader,
} from './resource.ts';

const CARRIED = ['concept', 'count', 'content', 'property', 'supplements'];
const CARRIED_IN_CONCEPT = new Set([
  'code',
  'display',
  'definition',
  'designation',
  'property',
  'concept',
]);

function applyProperties(
  data: JsonObject,
  concept: JsonObject,
  code: string,
  context: ImportContext,
): void {
  for (const { code: name, valueCode, valueString, valueBoolean, valueDateTime } of objectsIn(
    concept.property,
  )) {
    const value = valueCode ?? valueString;
    const isRetired =
      value === 'deprecated' || value === 'retired' || Boolean(valueBoolean ?? valueDateTime);
    if ((name === 'parent' || name === 'subsumedBy') && (data.parent ?? value) === value) {
      data.parent = value;
    } else if (
      name === 'status' ||
      name === 'inactive' ||
      name === 'deprecated' ||
      name === 'deprecationDate'
    ) {
      data.deprecated ||= isRetired || undefined;
      if (name === 'status' && !isRetired && value !== 'active') {
        context.lose(message('loss.conceptProperty', { name }), code);
      }
    } else {
      context.lose(message('loss.conceptProperty', { name: textOrNothing(name) }), code);
    }
  }
}

/** A FHIR concept and all those under it, as codes. */
function codesUnder(
  concept: JsonObject,
  parent: string | undefined,
  language: string,
  context: ImportContext,
): JsonObject[] {
  const code = codeOfConcept(concept, parent);
  const { label, synonyms } = namesOfConcept(concept, language, context);
  const data = {
    code,
    label,
    definition: context.inLanguage(concept.definition, language),
    synonyms,
    parent,
  };

  applyProperties(data, concept, code, context);
  for (const key of difference(Object.keys(concept), CARRIED_IN_CONCEPT)) {
    context.lose(message('loss.notCarried', { name: `concept.${key}` }), code);
  }

  return [
    data,
    ...objectsIn(concept.concept).flatMap((child) => codesUnder(child, code, language, context)),
  ];
}

/** A supplement adds designations to the codes of another code system. */
function importSupplement(url: string, values: JsonObject[], context: ImportContext): void {
  const vocabulary = vocabularyAt(url, context);
  if (!vocabulary) {
    throw new Refusal(message('import.unknownSupplemented', { url }));
  }

  context.ids.addedTo.add(`vocabulary ${vocabulary.key}`);
  context.drafts.push({
    kind: 'vocabulary',
    data: { id: vocabulary.id, domain: vocabulary.domain, values },
  });
}

export function importCodeSystem(
  resource: JsonObject,
  isAlone: boolean,
  context: ImportContext,
): void {
  const language = languageOfResource(resource, context);
  const url = canonicalUrl(resource.url);
  const values = objectsIn(resource.concept).flatMap((concept) =>
    codesUnder(concept, undefined, language, context),
  );
  if (values.length === 0 && isAlone) {
    throw new Refusal(message('import.noConcepts'));
  }
  if (values.length === 0) {
    context.lose(message('import.noConcepts'), url ?? '');
    return;
  }

  // A fragment may name a parent that it does not have.
  const codes = new Set(values.map(({ code }) => code));
  for (const value of values.filter(({ parent }) => parent && !codes.has(parent))) {
    context.lose(message('loss.otherParents'), codeOfConcept(value));
    value.parent = undefined;
  }

  reportOtherElements(resource, CARRIED, context);
  const supplemented = canonicalUrl(resource.supplements);
  if (supplemented) {
    importSupplement(supplemented, values, context);
    return;
  }

  const { content = 'complete', count } = resource;
  const isFragment = content !== 'complete' || (typeof count === 'number' && count > values.length);
  if (isFragment) {
    context.lose(message('loss.fragment'), url ?? context.name);
  }

  const namespace = url && context.isForeign(url) ? url : undefined;
  const data = {
    ...vocabularyHeader(resource, isAlone, context),
    namespace,
    fragment: isFragment || undefined,
    values,
  };

  context.drafts.push({ kind: 'vocabulary', data });
}
