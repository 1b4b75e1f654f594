import { contexts } from '@digitalbazaar/credentials-context';
import { describe, expect, it } from 'vitest';
import { PREFIXES } from '../../src/emit/rdf/graph.ts';
import { CREDENTIAL_TERMS } from '../../src/model/context-terms.ts';
import { canonical, graphOf, nquads, objectsOf, offline, rdfJudge, VC_CONTEXT } from '../support/judges.ts';
import { BASE, compile, filesOf, modelOf } from '../support/projects.ts';

const { skos, rdfs, owl, dct, schema, vs } = PREFIXES;
const CODES = ['id', 'type', 'name', 'role', 'A', 'sub', 'N/A', 'a b', 'é', 'x:y', '10:30', '100%', '..', 'a#b?'];
const model = modelOf({
  settings: { languages: ['en', 'fr'] },
  concepts: {
    A: {
      label: { en: 'Say "a"\\', fr: 'Un\nA' },
      maturity: 'normative',
      properties: ['role', 'name', 'schema', 'friend'],
      external_equivalents: { x: { uri: 'https://x.example/a b', match: 'close' }, y: { match: 'none' } },
    },
    B: { supertypes: ['A'], replaced_by: 'A' },
  },
  properties: { role: { vocabulary: 'v' }, name: {}, schema: {}, friend: { type: 'concept:A' } },
  vocabularies: {
    v: CODES,
    tree: {
      namespace: 'urn:x:tree',
      values: [
        { code: 'top', standard_code: '1' },
        { code: 'low', parent: 'top', matches: [{ uri: 'urn:y#2', equivalence: 'wider' }] },
      ],
      groups: [{ id: 'g', codes: ['low'] }],
    },
  },
});
const files = filesOf(model);
const graph = graphOf(files.text('v/draft/t.ttl'));

describe('contexts', () => {
  const strict = files.json('ctx/draft.strict.jsonld')['@context'];

  it.each(CODES)('expand the code %s to its SKOS concept', async (code) => {
    const [concept] = graph.getSubjects(`${skos}notation`, `"${code}"`, null);
    for (const context of [files.json('ctx/draft.jsonld')['@context'], strict, [VC_CONTEXT, strict]])
      expect(objectsOf(graphOf(await nquads({ '@context': context, role: code })), null, `${BASE}role`)).toEqual([
        concept.value,
      ]);
  });

  it('keep codes as text, with a warning, if one cannot become an IRI', async () => {
    const description = {
      concepts: { A: { properties: ['p'] } },
      properties: { p: { vocabulary: 'v' } },
      vocabularies: { v: ['a', 'n/a or other'] },
    };
    expect(compile(description).diagnostics).toMatchObject([{ code: 'literal-codes' }]);
    const other = filesOf(modelOf(description));
    const judge = rdfJudge(other.json('ctx/draft.jsonld'), other.text('v/draft/t.shacl.ttl'));
    expect([(await judge({ p: 'n/a or other' }, 'A')).length, (await judge({ p: 'b' }, 'A')).length]).toEqual([0, 1]);
  });

  it('sign a credential after the W3C context, and fail on a misspelt key', async () => {
    const credential = (credentialSubject) => ({
      '@context': [VC_CONTEXT, 'urn:strict'],
      type: ['VerifiableCredential'],
      issuer: 'did:web:x',
      credentialSubject,
    });
    const options = offline({ 'urn:strict': { '@context': strict } });
    expect(await canonical(credential({ type: 'A', name: 'N', schema: 's', role: 'id' }), options)).toContain(
      `<${BASE}schema> "s"`,
    );
    await expect(canonical(credential({ type: 'A', nmae: 'N' }), options)).rejects.toThrow(/Safe mode/);
    await expect(nquads({ '@context': [strict, { role: 'urn:other' }], role: 'A' })).rejects.toThrow(/protected/);
  });

  it('know every term that the W3C context protects', () => {
    expect([...CREDENTIAL_TERMS].sort()).toEqual(
      Object.keys(contexts.get(VC_CONTEXT)['@context'])
        .filter((key) => key !== '@protected')
        .sort(),
    );
  });
});

describe('RDF', () => {
  it('is one graph in Turtle and in JSON-LD', async () => {
    for (const path of files.paths.filter((name) => /(?<!shacl)\.ttl$/.test(name))) {
      const ids = (store) =>
        [...store].map(({ subject, predicate, object }) => `${subject.id} ${predicate.id} ${object.id}`).sort();
      expect(ids(graphOf(await nquads(files.json(path.replace(/ttl$/, 'jsonld')))))).toEqual(
        ids(graphOf(files.text(path))),
      );
    }
  });

  it.each([
    ['', `${owl}versionInfo`, ['0.1.0']],
    ['', `${dct}license`, ['https://creativecommons.org/licenses/by/4.0/']],
    ['A', `${rdfs}label`, ['Say "a"\\', 'Un\nA']],
    ['A', `${vs}term_status`, ['normative']],
    ['A', `${skos}closeMatch`, ['https://x.example/a%20b']],
    ['B', `${rdfs}subClassOf`, [`${BASE}A`]],
    ['B', `${owl}deprecated`, ['true']],
    ['B', `${dct}isReplacedBy`, [`${BASE}A`]],
    ['friend', `${schema}domainIncludes`, [`${BASE}A`]],
    ['friend', `${rdfs}range`, [`${BASE}A`]],
    ['vocab/tree', `${skos}hasTopConcept`, [`${BASE}vocab/tree/top`]],
    ['vocab/tree/top', `${skos}narrower`, [`${BASE}vocab/tree/low`]],
    ['vocab/tree/low', `${skos}broader`, [`${BASE}vocab/tree/top`]],
    ['vocab/tree/low', `${skos}topConceptOf`, []],
    ['vocab/tree/low', `${skos}inScheme`, [`${BASE}vocab/tree`]],
    ['vocab/tree/top', `${skos}exactMatch`, ['urn:x:tree#1']],
    ['vocab/tree/low', `${skos}broadMatch`, ['urn:y#2']],
    ['vocab/tree#group-g', `${skos}member`, [`${BASE}vocab/tree/low`]],
  ])('%s %s', (path, predicate, objects) => expect(objectsOf(graph, BASE + path, predicate)).toEqual(objects));

  it('has shapes that report a fault once, with its path, in each language', async () => {
    const results = await rdfJudge(files.json('ctx/draft.jsonld'), files.text('v/draft/t.shacl.ttl'))(
      { friend: { type: 'B', role: 'nope' } },
      'A',
    );
    expect(
      results.map(({ path, message }) => [path.value, message.map(({ language, value }) => `${language}: ${value}`)]),
    ).toEqual([[`${BASE}role`, ['en: role must be a code of v.', 'fr: role doit être un code de v.']]]);
  });
});
