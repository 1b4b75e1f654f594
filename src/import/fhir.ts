import { Refusal } from '../messages/diagnostic.ts';
import { isObject, type Json, type JsonObject } from '../source/schema-builder.ts';
import { orNothing, type Reading } from './draft.ts';

const objects = (value: Json | undefined): JsonObject[] => (Array.isArray(value) ? value.filter(isObject) : []);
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

export function importCodeSystem(resource: JsonObject, reading: Reading): void {
  if (resource.resourceType !== 'CodeSystem')
    throw new Refusal(`this FHIR resource is a ${text(resource.resourceType)}`, 'only a CodeSystem can be imported');
  const language = text(resource.language) ?? reading.language;
  const inLanguage = (value: Json | undefined): JsonObject | undefined =>
    text(value) ? { [language]: value } : undefined;

  function codesOf(concept: JsonObject, parent?: string): JsonObject[] {
    const code = text(concept.code);
    if (!code)
      throw new Refusal(
        `a concept ${parent ? `under ${parent} ` : ''}has no code: ${JSON.stringify(concept).slice(0, 100)}`,
      );
    const data: JsonObject = { code, label: undefined, definition: inLanguage(concept.definition), parent };
    const label = { ...inLanguage(concept.display) };
    for (const designation of objects(concept.designation)) {
      const tag = text(designation.language);
      if (tag && !Object.hasOwn(label, tag) && text(designation.value)) label[tag] = designation.value;
      else reading.lose('a designation that is not the label in another language', code);
    }
    for (const { code: name, valueCode, valueBoolean, valueDateTime } of objects(concept.property)) {
      if ((name === 'parent' || name === 'subsumedBy') && !data.parent) data.parent = valueCode;
      else if (name === 'status' || name === 'inactive' || name === 'deprecated')
        data.deprecated ||=
          valueCode === 'deprecated' || valueCode === 'retired' || Boolean(valueBoolean ?? valueDateTime) || undefined;
      else reading.lose(`the concept property ${text(name)} is not carried over`, code);
    }
    for (const key of Object.keys(concept))
      if (!CARRIED_IN_CONCEPT.includes(key)) reading.lose(`concept.${key} is not carried over`, code);
    return [{ ...data, label: orNothing(label) }, ...objects(concept.concept).flatMap((child) => codesOf(child, code))];
  }

  const values = objects(resource.concept).flatMap((concept) => codesOf(concept));
  if (values.length === 0) throw new Refusal('this CodeSystem lists no concepts');
  for (const key of Object.keys(resource))
    if (!CARRIED.includes(key)) reading.lose('an element of the CodeSystem is not carried over', key);
  const url = text(resource.url);
  const data = {
    id: reading.idFor('vocabulary', reading.nameIsGiven ? reading.name : (text(resource.id) ?? reading.name)),
    label: inLanguage(resource.title ?? resource.name),
    definition: inLanguage(resource.description),
    namespace: url && reading.isForeign(url) ? url : undefined,
    external_equivalents: reading.original(url),
    values,
  };
  reading.drafts.push({ kind: 'vocabulary', data });
}
