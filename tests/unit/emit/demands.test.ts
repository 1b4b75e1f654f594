import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PREFIXES } from '../../../src/emit/rdf/graph.ts';
import { convert, openWorkbook } from '../../support/data.ts';
import {
  graphOf,
  nquads,
  objectsOf,
  rdfJudge,
  schemaJudge,
  VC_CONTEXT,
} from '../../support/judges.ts';
import { DCT, library } from '../../support/library-standard.ts';
import { BASE, filesOf, modelOf, ROOT, tempFolder } from '../../support/projects.ts';

const { owl, rdf, rdfs, skos, xsd } = PREFIXES;
const credential = {
  id: 'Card',
  subject_concept: 'Adult',
  disclosure: { selective: ['age', 'phone', 'email'] },
};
const model = modelOf({ ...library(), 'concepts/credentials/card.yaml': credential });
const files = filesOf(model);

const strict = files.json('ctx/draft.strict.jsonld')['@context'];

/** The W3C context lets no concept at the top give `type` another meaning. */
function strictWithoutOrdinaryType() {
  const description = library();
  const { Book } = description.concepts;
  Book.properties = Book.properties.filter(({ id }) => id !== 'type');
  return filesOf(modelOf(description)).json('ctx/draft.strict.jsonld')['@context'];
}

describe.each([
  ['the context', files.json('ctx/draft.jsonld')['@context']],
  ['the strict context', strict],
  ['the strict context after the W3C one', [VC_CONTEXT, strictWithoutOrdinaryType()]],
])('%s, in safe mode', (_name, context) => {
  const expanded = async (record) => graphOf(await nquads({ '@context': context, ...record }));
  const titlesIn = (graph) =>
    [DCT + 'title', `${BASE}Reader/title`].map((iri) => objectsOf(graph, null, iri));
  const PROFESSOR = 'https://titles.example.org/Professor';

  it('gives a key the meaning of its concept at the top', async () => {
    expect(titlesIn(await expanded({ '@type': 'Book', title: 'prof' }))).toEqual([['prof'], []]);
    expect(titlesIn(await expanded({ type: 'Adult', title: 'prof' }))).toEqual([[], [PROFESSOR]]);
  });

  it.each([
    [{}, {}],
    [{ '@type': 'Book' }, { type: 'Adult' }],
  ])('gives it that meaning in an embedded record: %j', async (book, reader) =>
    expect(
      titlesIn(
        await expanded({
          type: 'Loan',
          book: { ...book, title: 'Emma' },
          reader: { ...reader, title: 'prof' },
        }),
      ),
    ).toEqual([['Emma'], [PROFESSOR]]),
  );

  it('expands a code that an open vocabulary does not list, even one that is a term', async () =>
    expect(
      objectsOf(
        await expanded({ '@type': 'Book', topics: ['history', 'age'] }),
        null,
        `${BASE}Book/topics`,
      ),
    ).toEqual([`${BASE}vocab/topic/age`, `${BASE}vocab/topic/history`]));
});

it('an ordinary key called type is a property in RDF', async () => {
  const { bytes } = await convert(model, 'a.json', '{"title": "Emma", "type": "hardback"}', {
    concept: 'Book',
    to: 'ttl',
  });
  const graph = graphOf(bytes.toString());
  expect([`${rdf}type`, `${BASE}Book/type`].map((iri) => objectsOf(graph, null, iri))).toEqual([
    [`${BASE}Book`],
    [`${BASE}vocab/binding/hardback`],
  ]);
});

it('a credential expands in safe mode, and keeps to the refinements of its subject', async () => {
  const signed = (credentialSubject) => ({
    '@context': [VC_CONTEXT, strict],
    type: ['VerifiableCredential', 'Card'],
    issuer: 'https://issuer.example.org/',
    credentialSubject,
  });
  const graph = graphOf(await nquads(signed({ type: 'Adult', title: 'dr', age: 20 })));
  expect(objectsOf(graph, null, `${BASE}Reader/title`)).toEqual([`${BASE}vocab/honorific/dr`]);

  const fits = schemaJudge(files.json('schemas/credentials/Card.schema.json'));
  const claims = (age) => ({
    iss: 'https://issuer.example.org/',
    iat: 1,
    vct: files.json('schemas/credentials/Card').vct,
    credentialSubject: { type: 'Adult', age },
  });

  // The holder may keep the phone and the email back, so the rule on them cannot be checked.
  expect([fits(claims(20)), fits(claims(9))]).toEqual([true, false]);
});

it('SHACL gives a warning for what is recommended, with the message of a rule', async () => {
  const judge = rdfJudge(files.json('ctx/draft.jsonld'), files.text('v/draft/t.shacl.ttl'));
  const results = await judge({ phone: '1', status: 'closed' }, 'Reader');
  expect(
    results
      .map(({ severity, message }) => [
        severity.value.split('#')[1],
        message.find(({ language }) => language === 'en').value,
      ])
      .sort(),
  ).toEqual([
    ['Warning', 'Say why it was closed.'],
    ['Warning', 'age is recommended.'],
  ]);
});

it.each([
  ['schemas/Loan.schema.json', /out-before-back/],
  ['schemas/Loan.schema.json', /No two records/],
  ['schemas/Book.schema.json', /today or earlier/],
  ['schemas/Reader.schema.json', /closed-has-reason/],
  ['schemas/credentials/Card.schema.json', /reachable/],
  ['v/draft/t.shacl.ttl', /No two records/],
  ['v/draft/t.shacl.ttl', /today or earlier/],
  ['v/draft/t.shacl.ttl', /no value twice/],
  ['v/draft/t.ttl', /out-before-back/],
  ['v/draft/t.d.ts', /out-before-back/],
])('%s names what it cannot state: %s', (path, words) => expect(files.text(path)).toMatch(words));

it('the ontology has refinements as restrictions, synonyms, and terms under their own IRIs', () => {
  const graph = graphOf(files.text('v/draft/t.ttl'));
  const onAge = graph
    .getObjects(`${BASE}Adult`, `${rdfs}subClassOf`, null)
    .filter((node) => objectsOf(graph, node, `${owl}onProperty`).includes(`${BASE}age`));
  const [range] = onAge.flatMap((node) => graph.getObjects(node, `${owl}allValuesFrom`, null));
  const [facets] = graph.getObjects(range, `${owl}withRestrictions`, null);
  const [facet] = graph.getObjects(facets, `${rdf}first`, null);

  expect(objectsOf(graph, facet, `${xsd}minInclusive`)).toEqual(['18']);
  expect(objectsOf(graph, `${BASE}isbn`, `${skos}altLabel`)).toEqual([
    'book number',
    'numéro du livre',
  ]);
  expect(objectsOf(graph, `${DCT}title`, `${rdfs}label`)).toEqual(['Title', 'Titre']);
});

it('TypeScript takes the refined types, and refuses the others', () => {
  const declare = (...values) =>
    `import type * as T from './t.js';\n${values.map((value, index) => `export const v${index}: T.${value};\n`).join('')}`;
  const cwd = tempFolder({
    't.d.ts': files.text('v/draft/t.d.ts'),
    'uses.ts': declare(
      "Adult = { age: 20, status: 'active', title: 'dr' }",
      "Book = { title: 'Emma', type: 'hardback', pages: 'xii', topics: ['love'] }",
      "Note = { about: 'B-1', mood: 1 }",
      "Adult = { age: 20, status: 'pending' }",
      "Book = { title: 'Emma', pages: true }",
      "Note = { about: { title: 'Emma' } }",
      "Reader = { title: 'Emma' }",
    ),
  });

  const { stdout } = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--noEmit', 'uses.ts'],
    { cwd, encoding: 'utf8' },
  );

  expect(
    [...stdout.matchAll(/^(\S+)\((\d+),/gm)].map(([, file, line]) => `${file} ${line}`),
  ).toEqual([5, 6, 7, 8].map((line) => `uses.ts ${line}`));
});

it('a template marks its columns, has the refined dropdown, and lists the rules', async () => {
  const [reader, adult] = await Promise.all(
    ['Reader', 'Adult'].map(async (id) => openWorkbook(await files.text(`${id}-template.xlsx`))),
  );
  const cellOf = ({ worksheets: [sheet] }, row, id) =>
    sheet.getCell(row, sheet.getRow(2).values.indexOf(id));
  const choicesIn = (workbook) => {
    const [, name, last] = /^'(.*)'!\$A\$2:\$A\$(\d+)$/.exec(
      cellOf(workbook, 3, 'status').dataValidation.formulae[0],
    );
    return workbook
      .getWorksheet(name)
      .getColumn(1)
      .values.slice(2, Number(last) + 1);
  };

  expect([reader, adult].map((workbook) => cellOf(workbook, 1, 'age').value)).toEqual([
    'Age (+)',
    'Age *',
  ]);
  expect([reader, adult].map(choicesIn)).toEqual([
    ['pending', 'active', 'closed'],
    ['active', 'closed'],
  ]);
  expect(cellOf(adult, 3, 'age').dataValidation.formulae[0]).toBe(18);
  expect(adult.worksheets[1].getSheetValues().flat().join('\n')).toMatch(
    /Phone must be given or Email must be given/i,
  );
});
