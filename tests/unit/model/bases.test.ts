import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadModel, loadProject } from '../../../src/model/project.ts';
import { CORE, core, extended, national, projects } from '../../support/extending.ts';
import { graphOf, nquads, objectsOf, schemaJudge } from '../../support/judges.ts';
import { BASE, errorsOf, filesOf, write } from '../../support/projects.ts';

const citizen = {
  type: 'Citizen',
  name: 'Amina',
  sex: 'female',
  county: 'Kisumu',
  badge: 'A1',
  home: { type: 'Village', witness: { type: 'crvs:Person', name: 'Juma' } },
};

describe('a project on a base', () => {
  it('holds its own terms and those that they reach', () => {
    const project = extended();

    expect(errorsOf(project)).toEqual([]);
    expect([...project.model.concepts.values()].map(({ iri }) => iri)).toEqual([
      `${BASE}Citizen`,
      `${CORE}Person`,
      `${CORE}Place`,
      `${CORE}Village`,
      `${CORE}crvs/Person`,
    ]);
    expect([...project.model.vocabularies.keys()]).toEqual(['sex']);
    expect(project.model.concepts.get('Person').label).toEqual({ fr: 'Personne' });
  });

  it("gives records that pass the base's open schema and expand to its IRIs", async () => {
    const project = extended();
    const [own, base] = [project.model, loadModel(project.core)].map(filesOf);
    const isOpenPerson = schemaJudge(base.json('schemas/Person.open.schema.json'));

    expect(schemaJudge(own.json('schemas/Citizen.schema.json'))(citizen)).toBe(true);
    expect(
      [
        citizen,
        { ...citizen, home: { type: 'Ward' } },
        { ...citizen, age: -1 },
        { ...citizen, type: 'Farm' },
      ].map((record) => isOpenPerson(record)),
    ).toEqual([true, true, false, false]);

    const graph = graphOf(await nquads({ ...own.json('ctx/draft.strict.jsonld'), ...citizen }));
    expect(objectsOf(graph, null, `${CORE}sex`)).toEqual([`${CORE}vocab/sex/female`]);
    expect(objectsOf(graph, null, `${CORE}Person/badge`)).toEqual(['A1']);
    expect(objectsOf(graph, null, `${BASE}county`)).toEqual(['Kisumu']);
    expect(objectsOf(graph, null, 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type')).toEqual([
      `${CORE}Village`,
      `${CORE}crvs/Person`,
      `${BASE}Citizen`,
    ]);
  });

  it('credits the base in RDF and FHIR', () => {
    const files = filesOf(extended((_own, base) => (base.settings.version = '2.0.0')).model);
    const graph = graphOf(files.text('v/draft/t.ttl'));

    expect(
      objectsOf(graph, `${CORE}Person`, 'http://www.w3.org/2000/01/rdf-schema#isDefinedBy'),
    ).toEqual([CORE]);
    expect(objectsOf(graph, CORE, 'http://purl.org/dc/terms/rights')).toEqual(['Par Core.']);
    expect(files.json('vocab/sex.CodeSystem.json')).toMatchObject({
      url: `${CORE}vocab/sex`,
      version: '2.0.0',
      publisher: 'Core',
    });
  });

  it("keeps a base's names and references when the project has a namesake", () => {
    const project = extended((own, base) => {
      base.concepts['geo/Place'] = base.concepts.Place;
      delete base.concepts.Place;
      own.concepts['ke/Place'] = {};
    });

    expect(errorsOf(project)).toEqual([]);
    expect(project.model.properties.get('home').range.name).toBe('Place');
    expect(project.model.concepts.get('ke/Place').name).toBe('ke:Place');
  });

  it("keeps a base's pattern beside a subtype's", () => {
    const { model } = extended(
      (own) => (own.concepts.Citizen.refine = { badge: { pattern: '1$' } }),
    );
    const isValid = schemaJudge(filesOf(model).json('schemas/Citizen.schema.json'));

    expect(['A1', 'a1', 'A2'].map((badge) => isValid({ name: 'A', badge }))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('translates, and maps a system to, terms that it does not own', () => {
    const project = extended((own) => {
      own.settings.languages = ['en', 'sw'];
      own['content/sw/terms.yaml'] = {
        concepts: { Person: 'Mtu', Farm: 'Shamba' },
        properties: { name: { label: 'Jina', synonyms: ['Majina'] } },
        vocabularies: { sex: { codes: { female: 'Mke' } } },
      };
      own['content/fr/terms.yaml'] = { concepts: { Person: 'Individu' } };
      own['vocab/systems/mis.yaml'] = {
        vocabularies: { crop: { values: [{ code: '1', maps_to: 'maize' }] } },
      };
    });
    const { concepts, vocabularies, systems } = project.model;

    expect(errorsOf(project)).toEqual([]);
    expect(concepts.get('Person').label).toEqual({ sw: 'Mtu', fr: 'Personne' });
    expect(concepts.get('Citizen').fields[0]).toMatchObject({
      label: { sw: 'Jina' },
      synonyms: { sw: ['Majina'] },
    });
    expect(vocabularies.get('sex').codes.get('female').label.sw).toBe('Mke');
    expect(concepts.has('Farm')).toBe(false);
    expect(systems.get('mis').mappings[0].term.iri).toBe(`${CORE}vocab/crop`);
    expect(project.diagnostics).toContainEqual(
      expect.objectContaining({ code: 'bad-translation', file: 'content/fr/terms.yaml' }),
    );
  });

  it("says nothing of a base's own warnings", () => {
    const { diagnostics } = extended((own, base) => {
      own.settings.languages = ['fr'];
      base.properties.unused = {};
    });

    expect(diagnostics).toEqual([]);
  });
});

describe('what would break the base is an error that names both places', () => {
  const refining = (refine) => (own) => (own.concepts.Citizen.refine = refine);
  const CITIZEN = 'concepts/Citizen.yaml';

  it.each([
    [
      'a lower bound',
      refining({ age: { minimum: -5 } }),
      'loosens-base',
      CITIZEN,
      'properties/age.yaml:3',
    ],
    [
      'another type',
      refining({ age: { type: 'string' } }),
      'loosens-base',
      CITIZEN,
      'properties/age.yaml:2',
    ],
    [
      'no vocabulary',
      refining({ sex: { without: ['vocabulary'] } }),
      'loosens-base',
      CITIZEN,
      'properties/sex.yaml',
    ],
    [
      'a list',
      refining({ name: { cardinality: 'multiple' } }),
      'loosens-base',
      CITIZEN,
      'properties/name.yaml',
    ],
    [
      'optional',
      (own) => (own.concepts.Citizen.optional = ['name']),
      'loosens-base',
      CITIZEN,
      'Person.yaml',
    ],
    [
      'another type key',
      (own) => (own.concepts.Citizen.type_key = 'kind'),
      'redefines-base',
      CITIZEN,
      'Person.yaml',
    ],
    [
      'a new supertype',
      (own) => (own.concepts.Citizen.subtypes = ['Farm']),
      'redefines-base',
      CITIZEN,
      'Farm.yaml',
    ],
    [
      'the same key',
      (own) => (own.concepts.Farm = {}),
      'redefines-base',
      'concepts/Farm.yaml',
      'Farm.yaml:1',
    ],
    [
      'the same vocabulary',
      (own) => (own.vocabularies = { sex: ['x'] }),
      'redefines-base',
      'vocab/sex.yaml',
      'sex.yaml:1',
    ],
    [
      'a listed property',
      (own) => (own.concepts.Case = { properties: ['age'], refine: { age: { type: 'decimal' } } }),
      'loosens-base',
      'concepts/Case.yaml',
      'properties/age.yaml',
    ],
    [
      "a sibling's key",
      (own, base) => {
        base.concepts.Farmer = { supertypes: ['Person'], properties: ['crop'] };
        own.concepts.Citizen.properties.push({ id: 'crop', type: 'integer' });
      },
      'redefines-base',
      CITIZEN,
      'properties/crop.yaml',
    ],
    [
      'a profile',
      (own) =>
        (own['vocab/profiles/p.yaml'] = {
          id: 'p',
          concepts: { Person: { refine: { age: { minimum: -1 } } } },
        }),
      'loosens-base',
      'vocab/profiles/p.yaml',
      'properties/age.yaml:3',
    ],
  ])('%s', (_name, edit, code, file, other) => {
    const errors = errorsOf(extended(edit));

    expect(errors).toMatchObject([{ code, file, message: expect.stringContaining(other) }]);
    expect(errors[0].message).toContain('(../core/');
  });

  it('null, and a prefix with another meaning', () => {
    const project = extended((own, base) => {
      base.settings.prefixes = { ex: 'https://a.example.org/' };
      Object.assign(own.settings, { allow_null: true, prefixes: { ex: 'https://b.example.org/' } });
    });

    expect(errorsOf(project).map(({ code }) => code)).toEqual(['loosens-base', 'base-conflict']);
  });
});

describe('several bases', () => {
  const region = (settings = {}) => ({
    settings: {
      name: 'Region',
      base_uri: 'https://region.example.org/',
      extends: [{ from: '../core' }],
      ...settings,
    },
    concepts: { Resident: { supertypes: ['Person'] } },
    'content/sw/terms.yaml': { concepts: { Person: 'Mtu', Farm: 'Shamba' } },
  });
  const on = (...bases) => ({
    settings: { extends: bases.map((name) => ({ from: `../${name}` })) },
    concepts: { Citizen: { supertypes: ['Resident'] } },
  });
  const load = (descriptions) => loadProject(projects({ core: core(), ...descriptions }).own);

  it.each([[['region']], [['region', 'core']], [['core', 'region']]])(
    'a base can extend another: %j',
    (bases) => {
      const project = load({ region: region(), own: on(...bases) });
      const { ancestors } = project.model.concepts.get('Citizen');

      expect(errorsOf(project)).toEqual([]);
      expect(ancestors.map(({ iri, borrowedFrom }) => [iri, borrowedFrom.name])).toEqual([
        ['https://region.example.org/Resident', 'Region'],
        [`${CORE}Person`, 'Core'],
      ]);
      expect(ancestors[1].label.sw).toBe('Mtu');
    },
  );

  it.each([
    ['missing-base', 'no folder, file or installed package ../region', {}],
    ['cycle', 'circle', { region: region({ extends: [{ from: '../own' }] }) }],
    ['base-conflict', 'same base_uri', { region: region({ base_uri: BASE }) }],
    [
      'missing-base',
      '../region/concepts/X.yaml:2',
      { region: { ...region(), concepts: { X: { bad: 1 } } } },
    ],
  ])('%s: %s', (code, text, others) => {
    expect(errorsOf(load({ ...others, own: on('region') }))).toMatchObject([
      { code, file: 'termpress.yaml', message: expect.stringContaining(text) },
    ]);
  });

  it.each([
    ['at both 0.1.0 and 0.2.0', (other) => (other.settings.version = '0.2.0')],
    ['different content', (other) => (other.properties.age.minimum = 1)],
    [
      'two bases define the concept Person',
      (other) => (other.settings.base_uri = 'https://other.example.org/'),
    ],
  ])('a conflict: %s', (text, edit) => {
    const other = core();
    edit(other);

    expect(errorsOf(load({ other, region: region(), own: on('region', 'other') }))).toContainEqual(
      expect.objectContaining({ code: 'base-conflict', message: expect.stringContaining(text) }),
    );
  });
});

it('a base may be an installed package or a LinkML file', () => {
  const { root, own } = projects({
    'node_modules/@x/core': core(),
    own: national({ from: '@x/core' }),
  });

  expect(loadModel(own).concepts.get('Person').iri).toBe(`${CORE}Person`);

  write(root, {
    'people.yaml': {
      id: 'https://people.example.org/',
      name: 'people',
      prefixes: { p: 'https://people.example.org/' },
      default_prefix: 'p',
      classes: { Person: { attributes: { name: {} } } },
    },
    'own/termpress.yaml': { name: 'Own', base_uri: BASE, extends: [{ from: '../people.yaml' }] },
  });
  expect(loadModel(join(root, 'own')).concepts.get('Citizen').fields[0].iri).toBe(
    'https://people.example.org/name',
  );
});
