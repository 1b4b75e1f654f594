import { Fhir } from 'fhir';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { importData, loadModel } from '../../src/index.ts';
import { fileOf, workbookOf } from '../support/data.ts';
import { schemaJudge } from '../support/judges.ts';
import { BASE, errorsOf, filesOf, modelOf, read, snapshot, sources, tempFolder, write } from '../support/projects.ts';

const newProject = (description) =>
  tempFolder(sources({ settings: { base_uri: 'https://new.example.org/', languages: ['en', 'fr'] }, ...description }));

async function imported(name, content, project = newProject(), options = {}) {
  const result = await importData(
    fileOf(name, typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content)),
    { project, ...options },
  );
  return {
    ...result,
    project,
    model: loadModel(project),
    said: result.diagnostics.map(({ message }) => message).join('\n'),
  };
}

const essence = ({ vocabularies }) =>
  [...[...vocabularies.values()][0].codes.values()]
    .map(({ code, label, definition, parent, deprecated }) => ({
      code,
      label,
      definition: definition.en,
      parent: parent?.code,
      deprecated,
    }))
    .sort((a, b) => (a.code < b.code ? -1 : 1));

describe('our own exports', () => {
  const model = modelOf({
    settings: { languages: ['en', 'fr'] },
    vocabularies: {
      v: {
        namespace: 'urn:x:v',
        values: [
          { code: '01', label: { en: '=One, "1"', fr: 'Un' }, definition: 'Two\nlines' },
          {
            code: 'NO',
            parent: '01',
            label: { en: 'null', no: 'Nei' },
            matches: [{ uri: 'urn:y#a%20b', equivalence: 'narrower' }],
          },
          { code: 'N/A', parent: 'NO', deprecated: true },
          { code: '-1 é' },
        ],
        system_mappings: {
          s: {
            values: [
              { code: 'a', maps_to: '01' },
              { code: 'b', maps_to: 'NO' },
              { code: 'c', maps_to: 'NO' },
              { code: 'd e', maps_to: ['N/A', '-1 é'] },
              { code: 'f', maps_to: null },
            ],
          },
        },
      },
    },
  });
  const files = filesOf(model);

  it.each(['v.ttl', 'v.jsonld', 'v.csv', 'v.CodeSystem.json'])(
    '%s imports back to the same codes, labels and hierarchy',
    async (name) => {
      const result = await imported(name, files.text(`vocab/${name}`));
      expect([...result.model.vocabularies.keys()]).toEqual(['v']);
      expect(essence(result.model)).toEqual(essence(model));
    },
  );

  it('are valid FHIR, with equivalences that describe the target', () => {
    for (const name of ['CodeSystem', 'ValueSet', 'ConceptMap', 's.ConceptMap'])
      expect(new Fhir().validate(files.json(`vocab/v.${name}.json`), { errorOnUnexpected: true })).toMatchObject({
        valid: true,
      });
    const { element } = files.json('vocab/v.s.ConceptMap.json').group[0];
    expect(element.map(({ target }) => target[0].equivalence)).toEqual([
      'equivalent',
      'wider',
      'wider',
      'narrower',
      'unmatched',
    ]);
    expect(element[3].target[0].comment).toMatch(/covers/);
  });

  it('are SSSOM whose CURIEs expand to the IRIs of the RDF', () => {
    const text = files.text('vocab/v.sssom.tsv');
    const header = parse(
      text
        .match(/^#.*\n/gm)
        .map((line) => line.slice(1))
        .join(''),
    );
    const expand = (curie) => curie.replace(/^([^:]*):/, (whole, prefix) => header.curie_map[prefix] ?? whole);
    const rows = Papa.parse(text, { header: true, delimiter: '\t', comments: '#', skipEmptyLines: true }).data.map(
      (row) => [row.subject_id, row.predicate_id, row.object_id].map(expand).join(' '),
    );
    expect(header).toMatchObject({
      mapping_set_id: `${BASE}vocab/v.sssom.tsv`,
      license: 'https://creativecommons.org/licenses/by/4.0/',
    });
    expect(rows).toEqual(
      expect.arrayContaining([
        `${BASE}systems/s/v#b skos:broadMatch ${BASE}vocab/v/NO`,
        `${BASE}systems/s/v#f skos:exactMatch sssom:NoTermFound`,
        `${BASE}vocab/v/01 skos:exactMatch urn:x:v#01`,
        `${BASE}vocab/v/NO skos:narrowMatch urn:y#a%20b`,
      ]),
    );
  });
});

describe('tables', () => {
  it('a code table is ordered by sequence, named after its file, and lists what it leaves out', async () => {
    const rows = [
      ['Hazards'],
      ['Code', 'Display', 'fr', 'sequence', 'parent_code', 'colour'],
      ['02', 'Flash flood', 'Crue', 20, '01', 'blue'],
      ['01', 'Flood', 'Inondation', 10, '', ''],
    ];
    for (const [name, content] of [
      ['hazard types.csv', Papa.unparse(rows, { delimiter: ';' })],
      ['hazard types.xlsx', await workbookOf(rows)],
    ]) {
      const { project, said } = await imported(name, content);
      expect(parse(read(project, 'vocab/hazard-types.yaml'))).toEqual({
        id: 'hazard-types',
        values: [
          { code: '01', label: { en: 'Flood', fr: 'Inondation' } },
          { code: '02', label: { en: 'Flash flood', fr: 'Crue' }, parent: '01' },
        ],
      });
      expect(said).toContain('the column colour');
    }
  });

  it('a mapping table becomes matches on whichever side the project has', async () => {
    const project = newProject({
      vocabularies: { v: { namespace: 'urn:my', values: [{ code: 'a' }, { code: 'b' }] } },
    });
    const { model, said } = await imported(
      'm.csv',
      'source_uri,target_uri,equivalence,comment\nurn:my#a,urn:icf#1,narrower,Why\nurn:old#9,urn:my#b,wider,\nurn:no#1,urn:no#2,equivalent,',
      project,
    );
    expect([...model.vocabularies.get('v').codes.values()].map(({ matches }) => matches)).toMatchObject([
      [{ iri: 'urn:icf#1', equivalence: 'narrower', comment: 'Why' }],
      [{ iri: 'urn:old#9', equivalence: 'narrower' }],
    ]);
    expect(said).toContain('row 4');
  });
});

it('RDFS gives classes, properties and enumerations, with their original IRIs', async () => {
  const { model, said } = await imported(
    'o.ttl',
    `
    @prefix : <https://o.example/>. @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#>. @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>.
    @prefix s: <https://schema.org/>. @prefix xsd: <http://www.w3.org/2001/XMLSchema#>.
    :Thing a rdfs:Class; rdfs:label "Chose"@fr; rdfs:seeAlso :x. :Dog a rdfs:Class; rdfs:subClassOf :Thing.
    :Size a rdfs:Class; rdfs:subClassOf s:Enumeration. :Big a :Size.
    :born a rdf:Property; rdfs:domain :Thing; rdfs:range xsd:date. :size a rdf:Property; s:domainIncludes :Dog; s:rangeIncludes :Size.
    :owner a rdf:Property; rdfs:domain :Dog; rdfs:range :Thing. :type a rdf:Property.`,
  );
  const validate = schemaJudge(filesOf(model).json('schemas/Dog.schema.json'));
  expect(
    [{ born: '2020-01-01', size: 'Big', owner: { type: 'Dog' } }, { size: 'Small' }, { born: 'x' }].map((record) =>
      validate(record),
    ),
  ).toEqual([true, false, false]);
  expect(model.concepts.get('Thing')).toMatchObject({
    label: { fr: 'Chose' },
    equivalents: [{ uri: 'https://o.example/Thing', match: 'exact' }],
  });
  expect(said).toMatch(/type → type_2[^]*rdfs:seeAlso/);
});

it('JSON Schema keeps its verdicts, and lists the keywords that it cannot carry', async () => {
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'Patient',
    allOf: [{ $ref: '#/$defs/Named' }],
    required: ['name', 'age'],
    properties: {
      age: { type: 'integer', minimum: 0, multipleOf: 1 },
      blood: { $ref: '#/$defs/Blood' },
      parent: { $ref: '#' },
      far: { $ref: 'https://else.example/x.json' },
      tags: { type: 'array', maxItems: 1, items: { type: 'string', pattern: '^a' } },
      home: { type: 'object', properties: { age: { type: 'string', format: 'date' } } },
    },
    $defs: {
      Named: { type: 'object', properties: { name: { type: 'string', minLength: 2 } } },
      Blood: { enum: ['A', 'O'] },
    },
  };
  const { model, said } = await imported('p.schema.json', schema);
  const validate = schemaJudge(filesOf(model).json('schemas/Patient.schema.json'));
  const sound = { name: 'Al', age: 3 };
  expect(validate({ ...sound, blood: 'O', tags: ['ab'], parent: sound, home: { home_age: '2020-01-01' } })).toBe(true);
  for (const fault of [
    { age: -1 },
    { name: 'A' },
    { blood: 'X' },
    { tags: ['b'] },
    { tags: ['a', 'a'] },
    { parent: { age: 1 } },
  ])
    expect(validate({ ...sound, ...fault })).toBe(false);
  for (const loss of ['multipleOf', 'else.example', 'Home.age → home_age']) expect(said).toContain(loss);
});

describe('importing again', () => {
  it('keeps comments and local edits, takes what is new, and reports conflicts', async () => {
    const { project } = await imported('v.csv', 'code,label\n01,One\nb,Bee\nc,Cee\nd,Dee\ne,Ee');
    write(project, {
      'vocab/v.yaml':
        '# Ours\nid: v\nmaturity: candidate\nvalues:\n  - code: 01 # first\n    label: One # short\n  - {code: b, label: Our bee}\n  - {code: c, label: Our cee}\n  - {code: d, label: Dee}\n  - {code: mine}\n',
    });
    const again = await imported('v.csv', 'code,label,label_fr\n01,Uno,\nb,Bee,Bé\nc,New cee,\ne,Ee,\nf,Eff,', project);
    expect(essence(again.model).map(({ code, label }) => [code, ...Object.values(label)])).toEqual([
      ['01', 'Uno'],
      ['b', 'Our bee', 'Bé'],
      ['c', 'Our cee'],
      ['d', 'Dee'],
      ['f', 'Eff'],
      ['mine', 'mine'],
    ]);
    expect(read(project, 'vocab/v.yaml')).toMatch(/^# Ours[^]*candidate[^]*code: 01 # first\n.*Uno # short/);
    expect(again.diagnostics.map(({ code, message }) => `${code} ${message}`)).toEqual([
      expect.stringMatching(/conflict.*Our cee.*New cee/),
      expect.stringMatching(/conflict.*no longer has "d"/),
    ]);
  });

  it('changes nothing if the file is the same', async () => {
    const { project } = await imported('v.csv', 'code,label\na,Ay');
    const before = snapshot(project);
    expect(await imported('v.csv', 'code,label\na,Ay', project)).toMatchObject({
      files: [{ action: 'keep' }],
      diagnostics: [],
    });
    expect(snapshot(project)).toEqual(before);
  });
});

it('a dry run and a failed import change nothing, and nothing is fetched', async () => {
  const project = newProject();
  const before = snapshot(project);
  expect((await imported('v.csv', 'code\na', project, { dryRun: true })).files).toEqual([
    { path: 'vocab/v.yaml', action: 'create' },
  ]);
  expect(errorsOf(await imported('v.csv', 'code,parent_code\na,b\nb,a', project))).toMatchObject([{ code: 'cycle' }]);
  await expect(imported('v.csv', 'code\na\na', project)).rejects.toThrow(/row 3 repeats the code a of row 2/);
  await expect(imported('v.jsonld', { '@context': 'https://else.example/context' }, project)).rejects.toThrow(
    /nothing is fetched/,
  );
  await expect(imported('v.ttl', '<a> <b> .', project)).rejects.toThrow(/line 1/);
  expect(snapshot(project)).toEqual(before);
});
