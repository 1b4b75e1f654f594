import { describe, expect, it } from 'vitest';
import { PREFIXES } from '../../../src/emit/rdf/graph.ts';
import { files, graph } from '../../support/awkward-codes.ts';
import { graphOf, nquads, objectsOf, rdfJudge } from '../../support/judges.ts';
import { BASE } from '../../support/projects.ts';

const { skos, rdfs, owl, dct, schema, vs } = PREFIXES;
describe('RDF', () => {
  it('is one graph in Turtle and in JSON-LD', async () => {
    for (const path of files.paths.filter((name) => /(?<!shacl)\.ttl$/.test(name))) {
      const ids = (store) =>
        [...store]
          .map(({ subject, predicate, object }) => `${subject.id} ${predicate.id} ${object.id}`)
          .sort();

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
  ])('%s %s', (path, predicate, objects) =>
    expect(objectsOf(graph, BASE + path, predicate)).toEqual(objects),
  );

  it('has shapes that report a fault once, with its path, in each language', async () => {
    const results = await rdfJudge(
      files.json('ctx/draft.jsonld'),
      files.text('v/draft/t.shacl.ttl'),
    )({ friend: { type: 'B', role: 'nope' } }, 'A');

    expect(
      results.map(({ path, message }) => [
        path.value,
        message.map(({ language, value }) => `${language}: ${value}`),
      ]),
    ).toEqual([
      [`${BASE}role`, ['en: role must be a code of v.', 'fr: role doit être un code de v.']],
    ]);
  });
});
