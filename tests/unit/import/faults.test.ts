// Each folder of tests/fixtures/faults/import once gave a wrong result.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadModel } from '../../../src/index.ts';
import {
  codesOf,
  essence,
  fieldOf,
  imported,
  importedFrom,
  verdictsOf,
} from '../../support/importing.ts';
import { graphOf, objectsOf } from '../../support/judges.ts';
import {
  filesOf,
  read,
  readJson,
  ROOT,
  snapshot,
  tempFolder,
  write,
} from '../../support/projects.ts';

function copyOf(name) {
  const folder = tempFolder();
  cpSync(join(ROOT, 'tests/fixtures/faults/import', name), folder, { recursive: true });
  return folder;
}

const verdictsOn = ({ model, project }, ...files) =>
  verdictsOf(
    model,
    files.map((file) => readJson(project, file)),
  );
const conflictsOf = ({ diagnostics }) =>
  diagnostics.filter(({ code }) => code === 'import-conflict');

describe('an import leaves alone what it did not bring', () => {
  it.each([
    ['clinic.json', 'parcel.json'],
    ['clinic-enum.json', 'parcel-enum.json'],
  ])('%s, then %s', async (first, second) => {
    const project = copyOf('second-import-overwrites');
    await importedFrom(project, first);
    const before = snapshot(project);
    const result = await importedFrom(project, second);

    const changed = Object.keys(before).filter((path) => before[path] !== snapshot(project)[path]);
    expect(changed).toEqual(['termpress-imports.json']);
    expect(await verdictsOn(result, 'good.json', 'bad-enum.json')).toEqual([true, false]);
    expect(await verdictsOf(result.model, [{ size: 'A4' }, { size: 4 }], 'Parcel')).toEqual([
      true,
      false,
    ]);
    expect(result.said).toMatch(/the project has another term of this name.*size/);
  });

  it('a property that was written by hand keeps its type', async () => {
    const project = copyOf('second-import-overwrites');
    write(project, { 'concepts/properties/size.yaml': 'id: size\ntype: integer\n' });
    const { model, said } = await importedFrom(project, 'parcel.json');
    expect(read(project, 'concepts/properties/size.yaml')).toBe('id: size\ntype: integer\n');
    expect(fieldOf(model, 'Parcel', 'size').datatype).toBe('string');
    expect(said).toContain('size');
  });

  it('a second language is added', async () => {
    const project = copyOf('second-language');
    await importedFrom(project, 'en.csv', { id: 'hazard' });
    const result = await importedFrom(project, 'fr.csv', { id: 'hazard' });
    expect(conflictsOf(result)).toEqual([]);
    expect(essence(result.model)[0]).toEqual({
      code: 'gale',
      label: { en: 'Gale', fr: 'Coup de vent' },
      definition: 'Lesser wind',
      parent: 'storm',
      deprecated: true,
    });
  });

  it('a second mapping table adds its matches', async () => {
    const project = copyOf('two-mapping-tables');
    await importedFrom(project, 'm1.csv');
    const { model, diagnostics } = await importedFrom(project, 'm2.csv');
    expect(diagnostics).toEqual([]);
    expect(codesOf(model, 'h')).toMatchObject({
      a: { matches: [{ iri: 'urn:one#a' }] },
      b: { matches: [{ iri: 'urn:two#b' }] },
    });
  });
});

describe('JSON Schema', () => {
  it('each concept keeps its wording', async () => {
    const { model } = await importedFrom(copyOf('shared-name-wrong-definition'), 's.json');
    expect(['Book', 'Reader'].map((concept) => fieldOf(model, concept, 'title').label.en)).toEqual([
      'Book title',
      'Honorific',
    ]);
  });

  it('keys never change', async () => {
    const result = await importedFrom(copyOf('keys-renamed'), 's.json');
    expect(await verdictsOn(result, 'r.json')).toEqual([true]);
    expect(
      await verdictsOf(result.model, [{ shop: { type: 'Shop' } }, { buyer: { name: '' } }]),
    ).toEqual([false, false]);
  });

  it('identical objects in place are one concept', async () => {
    const result = await importedFrom(copyOf('inlined-copies'), 's.json');
    expect([...result.model.concepts.keys()]).toEqual(['Clinic', 'Manager', 'Phone']);
    expect(await verdictsOn(result, 'r.json')).toEqual([true]);
  });

  it('a subtype refines what it inherits, whether imported or written by hand', async () => {
    const project = copyOf('per-concept-override');
    const records = [
      readJson(project, 'r.json'),
      { type: 'Adult', age: 30 },
      { type: 'Person', age: 3 },
    ];

    expect(await verdictsOf(loadModel(project), records)).toEqual([false, true, true]);
    const { model } = await imported('s.json', read(project, 's.json'));
    expect(await verdictsOf(model, records)).toEqual([false, true, true]);
  });

  it('no rule is lost', async () => {
    const result = await importedFrom(copyOf('schema-rules-lost-silently'), 's.json');
    const faults = Object.entries(readJson(result.project, 'bad.json')).map((entry) =>
      Object.fromEntries([entry]),
    );

    expect(await verdictsOf(result.model, faults)).toEqual([false, false, false]);
    expect(await verdictsOn(result, 'good.json')).toEqual([true]);
  });
});

it.each([
  ['api.json', 'OpenAPI', ['Pupil']],
  ['schema.yaml', 'JSON Schema', ['Pupil']],
  ['pupil.json', 'JSON Schema', ['Pupil', 'School']],
  ['linkml.yaml', 'LinkML', ['Pupil']],
  ['v.rdf', 'SKOS in RDF/XML', ['v']],
])('%s is read as %s', async (file, format, terms) => {
  const { model, ...result } = await importedFrom(copyOf('yaml-and-xml-refused'), file);
  expect([result.format, [...model.concepts.keys(), ...model.vocabularies.keys()]]).toEqual([
    format,
    terms,
  ]);
});

describe('OWL and SHACL', () => {
  it('a restriction gives a field, its cardinality and its codes', async () => {
    const { model } = await importedFrom(copyOf('owl-restrictions'), 'o.ttl');
    expect(
      await verdictsOf(model, [{ shift: 'morning' }, { shift: 'night' }, { id: 'a' }], 'Pupil'),
    ).toEqual([true, false, false]);
  });

  it.each([[[['o.ttl', 'shapes.ttl']]], [['o.ttl', 'shapes.ttl']], [['shapes.ttl', 'o.ttl']]])(
    'shapes add to the ontology: %j',
    async (steps) => {
      const project = copyOf('owl-restrictions');
      for (const files of steps) {
        expect(conflictsOf(await importedFrom(project, files))).toEqual([]);
      }

      const records = [{ shift: 'morning', nick: ['Al'] }, { shift: 'morning' }, { nick: ['Al'] }];
      expect(await verdictsOf(loadModel(project), records, 'Pupil')).toEqual([true, false, false]);
    },
  );

  it('a subclass of rdfs:Resource is a concept', async () => {
    const { model } = await importedFrom(copyOf('subclass-of-resource'), 'o.ttl');
    expect(model.concepts.get('Well').ancestors.map(({ id }) => id)).toEqual(['Site']);
    expect(await verdictsOf(model, [{ depth: 0 }, { depth: -1 }], 'Well')).toEqual([true, false]);
    expect(fieldOf(model, 'Owner', 'knows').datatype).toBe('uri');
  });
});

describe('SKOS and FHIR', () => {
  it('a documentation node gives its text', async () => {
    const { model } = await importedFrom(copyOf('skos-node-as-text'), 'water.ttl');
    expect(essence(model).map(({ definition }) => definition)).toEqual([
      'A shaft dug to reach water.',
      'A piped outlet.',
    ]);
  });

  it('SKOS-XL gives labels, and other labels are synonyms', async () => {
    const { model } = await importedFrom(copyOf('skos-xl'), 'crops.ttl');
    expect(codesOf(model, 'crops').c_1).toMatchObject({
      label: { en: 'Maize' },
      synonyms: { en: ['Corn'] },
    });
  });

  it.each([
    [[['part1.ttl', 'part2.ttl']]],
    [['part1.ttl', 'part2.ttl']],
    [['part1.ttl', 'part2.ttl', 'part1.ttl', 'part2.ttl']],
  ])('a scheme spans files: %j', async (steps) => {
    const project = copyOf('scheme-across-files');
    for (const files of steps) {
      expect((await importedFrom(project, files)).diagnostics).toEqual([]);
    }

    expect(essence(loadModel(project))).toMatchObject([
      { code: 'grain' },
      { code: 'maize', parent: 'grain' },
    ]);
  });

  it('dct:conformsTo gives no matches', async () => {
    const { model } = await importedFrom(copyOf('conformsto-false-matches'), 'water.ttl');
    const graph = graphOf(filesOf(model).text('vocab/water.ttl'));
    expect(
      objectsOf(
        graph,
        codesOf(model, 'water').a.iri,
        'http://www.w3.org/2004/02/skos/core#exactMatch',
      ),
    ).toEqual(['https://source.example/ns/a']);
  });

  it('a fragment stays one', async () => {
    const { model } = await importedFrom(copyOf('fhir-fragment-becomes-complete'), 'cs.json');
    expect(filesOf(model).json('vocab/drugs.CodeSystem.json').content).toBe('fragment');
  });
});

describe('tables', () => {
  it('a column is no language just because its name could be one', async () => {
    const { model, said } = await importedFrom(copyOf('column-read-as-language'), 'plots.csv');
    expect(codesOf(model, 'plots').P1.label).toEqual({ en: 'North field' });
    expect(said).toMatch(/name_alt[^]*name_new[^]*column ha /);
  });

  it('Title is the label, and what is said of a cell names its row', async () => {
    const project = copyOf('title-column');
    expect(codesOf((await importedFrom(project, 'a.csv')).model, 'a').road.label).toEqual({
      en: 'By road',
    });
    const { model, diagnostics } = await importedFrom(project, 'b.csv');
    expect(codesOf(model, 'b').mule.deprecated).toBe(true);
    expect(diagnostics).toMatchObject([{ file: join(project, 'b.csv'), line: 3 }]);
    await expect(imported('c.csv', 'Code,Deprecated\nmule,perhaps')).rejects.toThrow(
      /row 2: deprecated must be yes or no/,
    );
  });
});
