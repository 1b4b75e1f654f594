// Imports a FHIR CodeSystem as a vocabulary.
import { message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { isObject, type Json, type JsonObject } from '../source/json.ts';
import { orNothing, type ImportContext } from './draft.ts';

const objects = (value: Json | undefined): JsonObject[] =>
  Array.isArray(value) ? value.filter(isObject) : [];
const text = (value: Json | undefined): string | undefined =>
  typeof value === 'string' && value.trim() ? value : undefined;

const CARRIED = [
  'resourceType',
  'id',
  'name',
  'title',
  'description',
  'url',
  'language',
  'concept',
  'count',
  'content',
  'property',
];
const CARRIED_IN_CONCEPT = ['code', 'display', 'definition', 'designation', 'property', 'concept'];

const inLanguage = (value: Json | undefined, language: string): JsonObject | undefined =>
  text(value) ? { [language]: value } : undefined;

function labelOf(
  concept: JsonObject,
  code: string,
  language: string,
  context: ImportContext,
): JsonObject | undefined {
  const label = { ...inLanguage(concept.display, language) };
  for (const designation of objects(concept.designation)) {
    const tag = text(designation.language);
    if (tag && !Object.hasOwn(label, tag) && text(designation.value)) {
      label[tag] = designation.value;
    } else {
      context.lose(message('loss.designation'), code);
    }
  }

  return orNothing(label);
}

function applyProperties(
  data: JsonObject,
  concept: JsonObject,
  code: string,
  context: ImportContext,
): void {
  for (const { code: name, valueCode, valueBoolean, valueDateTime } of objects(concept.property)) {
    const isRetired =
      valueCode === 'deprecated' ||
      valueCode === 'retired' ||
      Boolean(valueBoolean ?? valueDateTime);
    if ((name === 'parent' || name === 'subsumedBy') && !data.parent) {
      data.parent = valueCode;
    } else if (name === 'status' || name === 'inactive' || name === 'deprecated') {
      data.deprecated ||= isRetired || undefined;
    } else {
      context.lose(message('loss.conceptProperty', { name: text(name) }), code);
    }
  }
}

/** A FHIR concept and all those under it, as codes. */
function codesOf(
  concept: JsonObject,
  parent: string | undefined,
  language: string,
  context: ImportContext,
): JsonObject[] {
  const code = text(concept.code);
  if (!code) {
    const json = JSON.stringify(concept).slice(0, 100);
    throw new Refusal(
      message(parent ? 'import.childWithoutCode' : 'import.conceptWithoutCode', { parent, json }),
    );
  }

  const data = {
    code,
    label: labelOf(concept, code, language, context),
    definition: inLanguage(concept.definition, language),
    parent,
  };

  applyProperties(data, concept, code, context);
  for (const key of Object.keys(concept)) {
    if (!CARRIED_IN_CONCEPT.includes(key)) {
      context.lose(message('loss.notCarried', { name: `concept.${key}` }), code);
    }
  }

  return [
    data,
    ...objects(concept.concept).flatMap((child) => codesOf(child, code, language, context)),
  ];
}

export function importCodeSystem(resource: JsonObject, context: ImportContext): void {
  if (resource.resourceType !== 'CodeSystem') {
    throw new Refusal(message('import.otherResource', { type: text(resource.resourceType) }));
  }

  const language = text(resource.language) ?? context.language;
  const values = objects(resource.concept).flatMap((concept) =>
    codesOf(concept, undefined, language, context),
  );
  if (values.length === 0) {
    throw new Refusal(message('import.noConcepts'));
  }

  for (const key of Object.keys(resource)) {
    if (!CARRIED.includes(key)) {
      context.lose(message('loss.codeSystemElement'), key);
    }
  }

  const url = text(resource.url);
  const data = {
    id: context.idFor(
      'vocabulary',
      context.nameIsGiven ? context.name : (text(resource.id) ?? context.name),
    ),
    label: inLanguage(resource.title ?? resource.name, language),
    definition: inLanguage(resource.description, language),
    namespace: url && context.isForeign(url) ? url : undefined,
    external_equivalents: context.originalAsEquivalent(url),
    values,
  };

  context.drafts.push({ kind: 'vocabulary', data });
}
