// The definitions of concepts and vocabularies as CSV.
import { declaredType } from '../model/fields.ts';
import type { Concept, Model, Vocabulary } from '../model/model.ts';
import type { Text } from '../model/text.ts';
import { artifactPaths } from '../model/urls.ts';
import { csv, type TextRows } from './csv-text.ts';
import type { Emitter } from './emitter.ts';
import { publishedConcepts, publishedVocabularies } from './published-terms.ts';

const wordingColumns = (languages: string[]): string[] =>
  ['label', 'definition'].flatMap((name) => languages.map((language) => `${name}_${language}`));
const wording = (languages: string[], ...texts: Text[]): string[] =>
  texts.flatMap((text) => languages.map((language) => text[language] ?? ''));

export function conceptTable({ settings: { languages } }: Model, concept: Concept): TextRows {
  return [
    [
      'property',
      'type',
      'cardinality',
      'required',
      'vocabulary',
      ...wordingColumns(languages),
      'inherited_from',
      'alias',
      'sensitivity',
      'maturity',
      'deprecated',
      'uri',
    ],
    ...concept.fields.map((field) => [
      field.name,
      declaredType(field),
      field.multiple ? 'multiple' : 'single',
      String(field.required),
      field.vocabulary?.key ?? '',
      ...wording(languages, field.label, field.definition),
      field.declaredBy === concept ? '' : field.declaredBy.key,
      field.alias ?? '',
      field.sensitivity ?? '',
      field.property.maturity,
      String(field.deprecated),
      field.iri,
    ]),
  ];
}

export function vocabularyTable({ settings }: Model, vocabulary: Vocabulary): TextRows {
  const codes = [...vocabulary.codes.values()];
  const languages = [
    ...new Set([...settings.languages, ...codes.flatMap(({ label }) => Object.keys(label))]),
  ];
  return [
    [
      'code',
      ...wordingColumns(languages),
      'standard_code',
      'parent_code',
      'deprecated',
      'replaced_by',
      'uri',
    ],
    ...codes.map((code) => [
      code.code,
      ...wording(languages, code.label, code.definition),
      code.source.standard_code ?? '',
      code.parent?.code ?? '',
      code.deprecated ? 'true' : '',
      code.replacedBy?.code ?? '',
      code.iri,
    ]),
  ];
}

export const csvEmitter: Emitter = {
  id: 'csv',
  label: { en: 'CSV', fr: 'CSV', es: 'CSV' },
  use: {
    en: 'Start a mapping table',
    fr: 'Commencer une table de correspondance',
    es: 'Empezar una tabla de correspondencias',
  },
  order: 6,
  isAlternate: true,
  mediaTypes: { csv: 'text/csv' },
  frozen: true,
  inProfiles: true,
  files(model) {
    // A release has the code lists alone.
    const concepts = model.edition.kind === 'release' ? [] : publishedConcepts(model);
    return [...publishedVocabularies(model), ...concepts].map((term) => ({
      path: artifactPaths(model).csv(term),
      term,
      render: () =>
        csv(term.kind === 'concept' ? conceptTable(model, term) : vocabularyTable(model, term)),
    }));
  },
};
