// What the FHIR resources that can be imported have in common.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import type { Vocabulary } from '../../model/model.ts';
import { difference, indexBy, unlessEmpty } from '../../source/collections.ts';
import type { Json, JsonObject } from '../../source/json.ts';
import { stemOfImport, type ImportContext } from '../context.ts';
import { canonicalTag, objectsIn, textOrNothing, type Draft } from '../draft.ts';

const CARRIED = ['resourceType', 'id', 'name', 'title', 'description', 'url', 'language'];

export const languageOfResource = ({ language }: JsonObject, context: ImportContext): string =>
  canonicalTag(textOrNothing(language) ?? context.language);

/** A canonical URL without its version. */
export const canonicalUrl = (url: Json | undefined): string | undefined =>
  textOrNothing(url)?.replace(/\|.*/, '');

export function reportOtherElements(
  resource: JsonObject,
  carried: string[],
  context: ImportContext,
): void {
  for (const key of difference(Object.keys(resource), new Set([...CARRIED, ...carried]))) {
    context.lose(
      message('loss.resourceElement', { type: textOrNothing(resource.resourceType) }),
      key,
    );
  }
}

/** The keys of the vocabulary that a resource becomes, but for its codes. */
export function vocabularyHeader(
  resource: JsonObject,
  isAlone: boolean,
  context: ImportContext,
): Draft['data'] {
  const language = languageOfResource(resource, context);
  const url = canonicalUrl(resource.url);
  const name =
    textOrNothing(resource.id) ??
    (isAlone ? undefined : textOrNothing(resource.name)) ??
    stemOfImport(context.settings.file);
  return {
    id: isAlone
      ? context.soleVocabularyId(name, url)
      : context.idFor('vocabulary', name, { origin: url }),
    label: context.inLanguage(resource.title ?? resource.name, language),
    definition: context.inLanguage(resource.description, language),
    ...context.original(url),
  };
}

/** The project's vocabulary for a code system or a value set. */
export function vocabularyAt(
  url: string | undefined,
  { ids, model }: ImportContext,
): Vocabulary | undefined {
  const imported = model.vocabularies.get(ids.keyFrom('vocabulary', url) ?? '');
  const isThatSystem = ({ source }: Vocabulary): boolean =>
    url !== undefined && source.namespace === url;
  return imported ?? [...model.vocabularies.values()].find(isThatSystem);
}

/** The first designation in each language is the label there, and the others are synonyms. */
export function namesOfConcept(
  concept: JsonObject,
  language: string,
  context: ImportContext,
): JsonObject {
  const names = [{ language, value: concept.display }, ...objectsIn(concept.designation)].flatMap(
    (name) => {
      const text = textOrNothing(name.value);
      return text ? [[canonicalTag(textOrNothing(name.language) ?? language), text] as const] : [];
    },
  );
  if (objectsIn(concept.designation).some(({ use }) => use)) {
    context.lose(
      message('loss.notCarried', { name: 'designation.use' }),
      textOrNothing(concept.code) ?? '',
    );
  }

  const byLanguage = [...indexBy(names)].map(([tag, [first, ...others]]) => ({
    tag,
    first,
    others,
  }));
  return {
    label: unlessEmpty(Object.fromEntries(byLanguage.map(({ tag, first }) => [tag, first]))),
    synonyms: unlessEmpty(
      Object.fromEntries(
        byLanguage
          .filter(({ others }) => others.length > 0)
          .map(({ tag, others }) => [tag, others]),
      ),
    ),
  };
}

export function codeOfConcept(concept: JsonObject, parent?: string): string {
  const code = textOrNothing(concept.code);
  if (!code) {
    const json = JSON.stringify(concept).slice(0, 100);
    throw new Refusal(
      message(parent ? 'import.childWithoutCode' : 'import.conceptWithoutCode', { parent, json }),
    );
  }

  return code;
}
