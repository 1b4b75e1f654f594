// FHIR R4 resources for each vocabulary: a CodeSystem, a ValueSet and ConceptMaps.
import { bestLanguage } from '../messages/languages.ts';
import type { Code, Model, Vocabulary } from '../model/model.ts';
import type { System } from '../model/system-types.ts';
import { defaultText } from '../model/text.ts';
import { absolute, artifactPaths } from '../model/urls.ts';
import { getOrCreate, groupBy, unlessEmpty } from '../source/collections.ts';
import { sha256 } from '../source/hash.ts';
import {
  pointsAtStandard,
  standardCorrespondences,
  systemCorrespondences,
  type Correspondence,
} from './correspondences.ts';
import type { EmittedFile, Emitter } from './emitter.ts';
import { jsonText } from './json-text.ts';

const PROPERTIES = 'http://hl7.org/fhir/concept-properties';

function statusOf({ deprecated, maturity }: Vocabulary): string {
  if (deprecated) {
    return 'retired';
  }

  return maturity === 'draft' ? 'draft' : 'active';
}

const ID_LENGTH = 64;
const plainId = (name: string): string =>
  (name.match(/[A-Za-z0-9]+/g) ?? []).join('-').slice(0, ID_LENGTH);
const namesById = new WeakMap<Model, Map<string, string[]>>();

/**
 * An id has only ASCII letters, digits and `-`. Where that does not tell names apart, a hash does.
 */
function resourceId(model: Model, name: string): string {
  const namesOf = ({ key, mappings }: Vocabulary): string[] => [
    key,
    `${key} standard`,
    ...mappings.map(({ system }) => `${key} ${system.id}`),
  ];
  const byId = getOrCreate(namesById, model, () =>
    groupBy([...model.vocabularies.values()].flatMap(namesOf), plainId),
  );
  const id = plainId(name);
  const isOwn = id === name || (byId.get(id)?.length === 1 && !/[^\0-~]/.test(name));
  return isOwn ? id : `${id.slice(0, ID_LENGTH - 9) || 'terms'}-${sha256(name).slice(0, 8)}`;
}

/** FHIR allows single spaces inside a code, and no other white space. */
export const isFhirCode = (code: string): boolean => !/^\s|\s$|\s\s|[^\S ]/.test(code);

function header(
  model: Model,
  vocabulary: Vocabulary,
  resourceType: string,
  url: string,
  suffix = '',
): object {
  const { settings } = model;
  const id = resourceId(model, `${vocabulary.key} ${suffix}`.trim());
  // A base's code system is only repeated here.
  const owner = (url === vocabulary.iri && vocabulary.borrowedFrom) || settings;
  return {
    resourceType,
    id,
    language: settings.languages[0],
    url,
    version: owner.version,
    name: id
      .split('-')
      .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
      .join('')
      .replace(/^\d/, 'V$&'),
    title: defaultText(vocabulary.label),
    status: statusOf(vocabulary),
    publisher: owner.name,
    description: defaultText(vocabulary.definition) || undefined,
    copyright: owner.license,
  };
}

const valueSetUrl = (model: Model, vocabulary: Vocabulary): string =>
  absolute(model.settings, artifactPaths(model).fhir(vocabulary, 'ValueSet'));

function codeSystem(model: Model, vocabulary: Vocabulary): object {
  const [main] = model.settings.languages;
  const concept = ({ code, label, definition, deprecated, children }: Code): object => ({
    code,
    display: label[bestLanguage(main, Object.keys(label)) ?? main],
    definition: definition[bestLanguage(main, Object.keys(definition)) ?? main],
    designation: unlessEmpty(
      Object.entries(label).flatMap(([language, value]) =>
        language === main ? [] : { language, value },
      ),
    ),
    property: deprecated ? [{ code: 'status', valueCode: 'deprecated' }] : undefined,
    concept: unlessEmpty(children.map(concept)),
  });
  const codes = [...vocabulary.codes.values()];
  const { namespace, fragment } = vocabulary.source;
  return {
    ...header(model, vocabulary, 'CodeSystem', vocabulary.iri),
    identifier: namespace && [{ system: 'urn:ietf:rfc:3986', value: namespace }],
    caseSensitive: true,
    valueSet: valueSetUrl(model, vocabulary),
    hierarchyMeaning: 'is-a',
    content: fragment ? 'fragment' : 'complete',
    count: fragment ? undefined : codes.length,
    property: [{ code: 'status', uri: `${PROPERTIES}#status`, type: 'code' }],
    concept: codes.filter(({ parent }) => !parent).map(concept),
  };
}

function valueSet(model: Model, vocabulary: Vocabulary): object {
  return {
    ...header(model, vocabulary, 'ValueSet', valueSetUrl(model, vocabulary)),
    compose: { include: [{ system: vocabulary.iri }] },
  };
}

function conceptMap(
  model: Model,
  vocabulary: Vocabulary,
  path: string,
  name: string,
  correspondences: Correspondence[],
): object {
  const targetSystem = ({ target }: Correspondence): string => target?.system ?? vocabulary.iri;
  // `wider` and `narrower` describe the target. R4 wants a comment with `narrower` and `inexact`.
  const targetOf = ({ target, equivalence, comment }: Correspondence): object => ({
    code: target?.code,
    display: target?.label || undefined,
    equivalence: target ? equivalence : 'unmatched',
    comment:
      comment ??
      (equivalence === 'narrower' || equivalence === 'inexact'
        ? `The source marks this match as ${equivalence}.`
        : undefined),
  });
  return {
    ...header(model, vocabulary, 'ConceptMap', absolute(model.settings, path), name),
    group: unlessEmpty(
      [...groupBy(correspondences, targetSystem)].map(([target, group]) => ({
        source: group[0]?.source.system,
        target,
        element: [...groupBy(group, ({ source }) => source.code)].map(([code, rows]) => ({
          code,
          display: rows[0]?.source.label,
          target: rows.map(targetOf),
        })),
      })),
    ),
  };
}

function filesFor(model: Model, term: Vocabulary): EmittedFile[] {
  const paths = artifactPaths(model);

  function mapFile(system: System | undefined, rows: () => Correspondence[]): EmittedFile {
    const path = paths.conceptMap(term, system);
    const name = system?.id ?? 'standard';
    return {
      path,
      term,
      kind: 'conceptMap',
      variant: system?.id,
      render: () => jsonText(conceptMap(model, term, path, name, rows())),
    };
  }

  return [
    { path: paths.fhir(term, 'CodeSystem'), term, render: () => jsonText(codeSystem(model, term)) },
    {
      path: paths.fhir(term, 'ValueSet'),
      term,
      kind: 'valueSet',
      render: () => jsonText(valueSet(model, term)),
    },
    ...term.mappings.map((mapping) =>
      mapFile(mapping.system, () => systemCorrespondences(model, term, mapping)),
    ),
    ...(pointsAtStandard(term) ? [mapFile(undefined, () => standardCorrespondences(term))] : []),
  ];
}

const FHIR_JSON = 'application/fhir+json';

export const fhirEmitter: Emitter = {
  id: 'fhir',
  kind: 'codeSystem',
  label: { en: 'FHIR CodeSystem', fr: 'CodeSystem FHIR', es: 'CodeSystem de FHIR' },
  use: {
    en: 'Load the codes into a FHIR server',
    fr: 'Charger les codes dans un serveur FHIR',
    es: 'Cargar los códigos en un servidor FHIR',
  },
  otherKinds: {
    valueSet: {
      label: { en: 'FHIR ValueSet', fr: 'ValueSet FHIR', es: 'ValueSet de FHIR' },
      use: {
        en: 'Bind a FHIR element to the codes',
        fr: 'Lier un élément FHIR aux codes',
        es: 'Vincular un elemento FHIR a los códigos',
      },
    },
    conceptMap: {
      label: { en: 'FHIR ConceptMap', fr: 'ConceptMap FHIR', es: 'ConceptMap de FHIR' },
      use: {
        en: 'Translate codes in FHIR',
        fr: 'Traduire des codes dans FHIR',
        es: 'Traducir códigos en FHIR',
      },
    },
  },
  mediaTypes: {
    'CodeSystem.json': FHIR_JSON,
    'ValueSet.json': FHIR_JSON,
    'ConceptMap.json': FHIR_JSON,
  },
  files: (model) =>
    [...model.vocabularies.values()].flatMap((vocabulary) => filesFor(model, vocabulary)),
};
