import { Fhir } from 'fhir';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { loadModel } from '../../../src/model/project.ts';
import { textIn } from '../../../src/model/text.ts';
import { check } from '../../../src/pipeline/check.ts';
import { graphOf, schemaJudge } from '../../support/judges.ts';
import { BASE, filesOf, modelOf, ROOT, sources, tempFolder } from '../../support/projects.ts';

const SKOS = 'http://www.w3.org/2004/02/skos/core#';
const TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';

it.each([
  ['the bundled vocabulary', () => loadModel(ROOT)],
  [
    'two lists of one code',
    () =>
      modelOf({
        vocabularies: {
          a: [{ code: 'x', iri: 'urn:x' }],
          b: [{ code: 'y', iri: 'urn:x', synonyms: ['x'] }],
        },
      }),
  ],
])("%s keeps to SKOS's integrity conditions", (_name, load) => {
  const model = load();
  const graph = graphOf(filesOf(model).text(`v/draft/${model.settings.id}.ttl`));
  const quads = (...names) => names.flatMap((name) => graph.getQuads(null, SKOS + name));
  const typed = (name) => graph.getSubjects(TYPE, SKOS + name).map(({ id }) => id);
  const pairs = (...names) =>
    quads(...names).map(({ subject, object }) => [subject.id, object.id].sort().join());
  const shared = (one, other) => [...new Set(one).intersection(new Set(other))];
  const relations = quads(
    'exactMatch',
    'closeMatch',
    'broadMatch',
    'narrowMatch',
    'relatedMatch',
    'broader',
    'narrower',
  );
  const concepts = [
    ...typed('Concept'),
    ...relations.flatMap(({ subject, object }) => [subject.id, object.id]),
  ];
  const languages = quads('prefLabel').map(
    ({ subject, object }) => `${subject.id} ${object.language}`,
  );

  expect(typed('ConceptScheme').length).toBeGreaterThan(1);
  expect({
    S9: shared(concepts, typed('ConceptScheme')),
    S13: shared(pairs('prefLabel'), pairs('altLabel')),
    S14: languages.length - new Set(languages).size,
    S27: shared(pairs('relatedMatch'), pairs('broader', 'broadMatch', 'narrowMatch')),
    S37: shared(typed('Collection'), [...concepts, ...typed('ConceptScheme')]),
    S46: shared(pairs('exactMatch'), pairs('broadMatch', 'narrowMatch', 'relatedMatch')),
  }).toEqual({ S9: [], S13: [], S14: 0, S27: [], S37: [], S46: [] });
});

it('no two FHIR resources have one id', () => {
  const ids = ['marital-status', 'marital_status', '性别', '国家', 'sp/plain'];
  const files = filesOf(
    modelOf({ vocabularies: Object.fromEntries(ids.map((id) => [id, ['a']])) }),
  );
  const resources = ids.map((id) => files.json(`vocab/${id}.CodeSystem.json`));

  expect(new Set(resources.map(({ id }) => id)).size).toBe(5);
  expect([resources[0].id, resources[4].id]).toEqual(['marital-status', 'sp-plain']);
  expect(
    resources.filter(
      (resource) =>
        !/^[A-Za-z0-9.-]{1,64}$/.test(resource.id) || !new Fhir().validate(resource).valid,
    ),
  ).toEqual([]);
});

it('SSSOM has a label as it is', () => {
  const values = [{ code: 'a', label: '+5' }];
  const files = filesOf(
    modelOf({
      vocabularies: {
        v: { values, system_mappings: { s: { values: [{ code: '1', maps_to: 'a' }] } } },
      },
    }),
  );

  expect(
    Papa.parse(files.text('vocab/v.sssom.tsv'), { header: true, comments: '#' }).data[0]
      .object_label,
  ).toBe('+5');
});

it("a credential may have the registered claims, but not its subject's at the top", () => {
  const files = filesOf(
    modelOf({
      concepts: { A: {} },
      'concepts/credentials/c.yaml': { id: 'C', subject_concept: 'A' },
    }),
  );
  const isValid = schemaJudge(files.json('schemas/credentials/C.schema.json'));
  const payload = { vct: `${BASE}schemas/credentials/C`, credentialSubject: {} };
  expect(
    [{ aka_vcts: ['urn:c'], nonce: 'n' }, { aka_vcts: 'urn:c' }, { given_name: 'Awa' }].map(
      (more) => isValid({ ...payload, ...more }),
    ),
  ).toEqual([true, false, false]);
});

it.each([
  ['en', { ca: 'Catalan', 'en-GB': 'British' }, 'British'],
  ['en-US', { 'en-GB': 'British', en: 'English' }, 'English'],
  ['pt-BR-x-a', { pt: 'Portuguese', 'pt-br': 'Brazilian' }, 'Brazilian'],
  ['zh-TW', { 'zh-Hans': 'Simplified', 'zh-Hant': 'Traditional' }, 'Traditional'],
  ['sw', { ca: 'Catalan', 'en-GB': 'British' }, 'British'],
])('a reader of %s gets the nearest of %j', (language, label, expected) =>
  expect(textIn(modelOf({ concepts: { A: { label } } }).concepts.get('A').label, language)).toBe(
    expected,
  ),
);

const warningsOf = async (description) =>
  (await check(tempFolder(sources(description)))).diagnostics.filter(
    ({ code }) => code !== 'unused-term',
  );

it.each([
  ['^\\d{4}$', 'unportable-pattern'],
  ['^(?!x).*$', 'unportable-pattern'],
  ['^(a|b)*$', 'unportable-pattern'],
  ['^[a-z&&b]$', 'unportable-pattern'],
  ['^([a-z]+)*$', 'slow-pattern'],
  ['^(a|aa)+$', 'slow-pattern'],
  ['^([A-Z]+ ?)+$', 'slow-pattern'],
  ['^[0-9]+[0-9a-f]+$', 'slow-pattern'],
  ['^[A-Z]{2}[0-9]+(-[a-z]+)*$', undefined],
])('check says of %s: %s', async (pattern, code) =>
  expect(
    (await warningsOf({ concepts: { A: { properties: [{ id: 'p', pattern }] } } })).map((found) => [
      found.code,
      found.line,
    ]),
  ).toEqual(code ? [[code, 4]] : []),
);

it('a code that FHIR forbids is a warning, unless FHIR is left out', async () => {
  const vocabularies = { v: ['a  b', 'a b'] };
  expect(await warningsOf({ vocabularies })).toMatchObject([{ code: 'not-fhir-code', line: 3 }]);
  expect(await warningsOf({ vocabularies, settings: { omit: ['fhir'] } })).toEqual([]);
});
