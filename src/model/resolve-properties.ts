// Resolves properties: their types, their vocabularies and their constraints.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import type { SourceOf } from '../source/schemas.ts';
import type { FieldValues } from './field-types.ts';
import type { Lookup } from './lookup.ts';
import type { Category, Model, Property, TermBase } from './model.ts';
import { plainValues, resolveValues } from './resolve-values.ts';
import { checkSatisfiable } from './satisfiable.ts';

const SCHEMA_ORG = 'https://schema.org/';

export function createProperty(base: TermBase, source: SourceOf<'property'>): Property {
  const schemaOrg = source.schema_org_equivalent?.replace(/.*[:/]/, '');
  const uri = SCHEMA_ORG + schemaOrg;
  const isListed = base.equivalents.some(
    (equivalent) => equivalent.uri?.replace('http:', 'https:') === uri,
  );
  if (schemaOrg && !isListed) {
    base.equivalents.push({
      key: 'schema-org',
      vocabulary: 'schema.org',
      label: schemaOrg,
      uri,
      match: 'exact',
    });
  }

  return {
    ...base,
    ...plainValues('string'),
    kind: 'property',
    name: source.key ?? base.name,
    source,
    alias: schemaOrg === base.id ? undefined : schemaOrg,
    mappings: [],
    usedBy: [],
  };
}

export function findCategory(
  { categories }: Model,
  id: string,
  place: Origin,
  report: Report,
): Category | undefined {
  const category = categories.get(id);
  if (!category) {
    report(
      'dangling-reference',
      place,
      message('lookup.noCategory', { id }),
      didYouMean(id, categories.keys()),
    );
  }

  return category;
}

/** Lists a property on the pages of the vocabularies and concepts that its values are of. */
export function noteUses(property: Property, { types }: FieldValues): void {
  for (const { range, target, vocabulary } of types) {
    for (const users of [(range ?? target)?.referencedBy, vocabulary?.usedBy]) {
      if (users && !users.includes(property)) {
        users.push(property);
      }
    }
  }
}

export function linkProperty(property: Property, model: Model, lookup: Lookup): void {
  const { source, origin, domain } = property;
  Object.assign(property, resolveValues(property, source, { origin, domain, model, lookup }));
  checkSatisfiable(property, source, origin, lookup.report);
  noteUses(property, property);
  if (source.category) {
    property.category = findCategory(model, source.category, at(origin, 'category'), lookup.report);
  }
}
