// Each vocabulary's mappings as one SSSOM table.
import Papa from 'papaparse';
import type { Model, Vocabulary } from '../model/model.ts';
import { absolute, artifactPaths, codeSegment, licenseIri } from '../model/urls.ts';
import { getOrCreate } from '../source/collections.ts';
import {
  pointsAtStandard,
  standardCorrespondences,
  systemCorrespondences,
  type Coding,
  type Correspondence,
} from './correspondences.ts';
import type { Emitter } from './emitter.ts';
import { SKOS_MATCHES } from './rdf/ontology.ts';

const COLUMNS = [
  'subject_id',
  'subject_label',
  'predicate_id',
  'object_id',
  'object_label',
  'mapping_justification',
  'subject_source',
  'object_source',
  'comment',
];

function sssom(model: Model, vocabulary: Vocabulary): string {
  const prefixes = new Map<string, string>();

  function prefixFor(namespace: string, name: string): string {
    return getOrCreate(prefixes, namespace, () => {
      const stem = name.replace(/\W/g, '_').replace(/^\d/, '_$&');
      return [...prefixes.values(), 'skos', 'semapv', 'sssom', 'owl', 'rdf', 'rdfs'].includes(stem)
        ? `${stem}_${prefixes.size}`
        : stem;
    });
  }

  // SSSOM has no escape for what a spreadsheet would take for a formula.
  const text = (value = ''): string => value.replace(/\s+/g, ' ');
  const rowsOf = (other: string, correspondences: Correspondence[]): string[][] => {
    const prefix = ({ system, namespace }: Coding): string =>
      prefixFor(namespace, system === vocabulary.iri ? vocabulary.id : other);
    const curie = (coding: Coding): string => `${prefix(coding)}:${codeSegment(coding.code)}`;
    return correspondences.map(({ source, target, equivalence, comment }) => [
      curie(source),
      text(source.label),
      `skos:${SKOS_MATCHES[equivalence]}Match`,
      target ? curie(target) : 'sssom:NoTermFound',
      text(target?.label),
      // The sources do not say how a mapping was made.
      'semapv:UnspecifiedMatching',
      `${prefix(source)}:`,
      `${target ? prefix(target) : prefixFor(`${vocabulary.iri}/`, vocabulary.id)}:`,
      text(comment),
    ]);
  };
  const rows = [
    ...vocabulary.mappings.flatMap((mapping) =>
      rowsOf(mapping.system.id, systemCorrespondences(model, vocabulary, mapping)),
    ),
    ...rowsOf('standard', standardCorrespondences(vocabulary)),
  ];
  const { settings } = model;
  const header = [
    'curie_map:',
    ...[...prefixes].map(
      ([namespace, prefix]) => `  ${JSON.stringify(prefix)}: ${JSON.stringify(namespace)}`,
    ),
    `mapping_set_id: ${JSON.stringify(absolute(settings, artifactPaths(model).sssom(vocabulary)))}`,
    `mapping_set_version: ${JSON.stringify(settings.version)}`,
    `license: ${JSON.stringify(licenseIri(settings) ?? 'https://w3id.org/sssom/license/unspecified')}`,
  ];
  return `${header.map((line) => `#${line}\n`).join('')}${Papa.unparse([COLUMNS, ...rows], { delimiter: '\t', newline: '\n' })}\n`;
}

export const sssomEmitter: Emitter = {
  id: 'sssom',
  label: { en: 'SSSOM', fr: 'SSSOM', es: 'SSSOM' },
  use: {
    en: 'All the mappings as one table',
    fr: 'Toutes les correspondances en une table',
    es: 'Todas las correspondencias en una tabla',
  },
  mediaTypes: { tsv: 'text/tab-separated-values' },
  files: (model) =>
    [...model.vocabularies.values()]
      .filter((term) => term.mappings.length > 0 || pointsAtStandard(term))
      .map((term) => ({
        path: artifactPaths(model).sssom(term),
        term,
        render: () => sssom(model, term),
      })),
};
