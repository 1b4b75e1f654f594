// The definitions of concepts and vocabularies as CSV.
import { limitText } from '../model/constraints.ts';
import { namedDemands } from '../model/describe.ts';
import type { Demands, Field } from '../model/field-types.ts';
import {
  allFieldsOf,
  constraintsOf,
  declaredTypes,
  fieldsOfRule,
  vocabularyIn,
} from '../model/fields.ts';
import type { Concept, Model, Vocabulary } from '../model/model.ts';
import { translatorFor, type Text } from '../model/text.ts';
import { artifactPaths } from '../model/urls.ts';
import { csv, type TextRows } from './csv-text.ts';
import type { Emitter } from './emitter.ts';
import { publishedConcepts, publishedVocabularies } from './published-terms.ts';

const wordingColumns = (languages: string[]): string[] =>
  ['label', 'definition'].flatMap((name) => languages.map((language) => `${name}_${language}`));
const wording = (languages: string[], ...texts: Text[]): string[] =>
  texts.flatMap((text) => languages.map((language) => text[language] ?? ''));

/**
 * The columns that a concept's table has only if one of its fields has something to say in them.
 */
function occasionalColumns(
  concept: Concept,
  model: Model,
): [heading: string, cellOf: (field: Field) => string][] {
  const [language] = model.settings.languages;
  const { say } = translatorFor(model, language);
  const demandsOn = (field: Field): Demands => ({
    ...concept,
    rules: concept.rules.filter((rule) => fieldsOfRule(rule).includes(field)),
    unique: concept.unique.filter(({ fields }) => fields.includes(field)),
  });
  const limitsOf = (field: Field): string[] => [
    ...constraintsOf(field).map(({ kind, limit }) => `${kind.key}: ${limitText(limit)}`),
    ...new Set(field.types.flatMap(({ link }) => (link ? `link: ${link}` : []))),
  ];

  return [
    ['recommended', (field) => (field.recommended ? 'true' : '')],
    ['constraints', (field) => limitsOf(field).join('; ')],
    ['unit', (field) => field.unit ?? ''],
    ['refined_by', (field) => field.refinements.map(({ by }) => by.id).join('; ')],
    ['rules', (field) => namedDemands(demandsOn(field), language).map(say).join(' ')],
    ['synonyms', (field) => Object.values(field.synonyms).flat().join('; ')],
  ];
}

export function conceptTable(model: Model, concept: Concept): TextRows {
  const { languages } = model.settings;
  const fields = allFieldsOf(concept);
  const occasional = occasionalColumns(concept, model).filter(([, cellOf]) => fields.some(cellOf));

  const headings = [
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
  ];
  const rows = fields.map((field) => [
    field.name,
    declaredTypes(field),
    field.multiple ? 'multiple' : 'single',
    String(field.required),
    vocabularyIn(field)?.key ?? '',
    ...wording(languages, field.label, field.definition),
    field.declaredBy === concept ? '' : field.declaredBy.key,
    field.alias ?? '',
    field.sensitivity ?? '',
    field.property.maturity,
    String(field.deprecated),
    field.iri,
    ...occasional.map(([, cellOf]) => cellOf(field)),
  ]);
  return [[...headings, ...occasional.map(([heading]) => heading)], ...rows];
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
