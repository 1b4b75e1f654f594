import { contexts } from '@digitalbazaar/credentials-context';
import { describe, expect, it } from 'vitest';
import { PREFIXES } from '../../../src/emit/rdf/graph.ts';
import { CREDENTIAL_TERMS } from '../../../src/model/context-terms.ts';
import { CODES, files, graph } from '../../support/awkward-codes.ts';
import {
  canonical,
  graphOf,
  nquads,
  objectsOf,
  offline,
  rdfJudge,
  VC_CONTEXT,
} from '../../support/judges.ts';
import { BASE, compile, filesOf, modelOf } from '../../support/projects.ts';

const { skos } = PREFIXES;
describe('contexts', () => {
  const strict = files.json('ctx/draft.strict.jsonld')['@context'];

  it.each(CODES)('expand the code %s to its SKOS concept', async (code) => {
    const [concept] = graph.getSubjects(`${skos}notation`, `"${code}"`, null);
    for (const context of [
      files.json('ctx/draft.jsonld')['@context'],
      strict,
      [VC_CONTEXT, strict],
    ]) {
      expect(
        objectsOf(graphOf(await nquads({ '@context': context, role: code })), null, `${BASE}role`),
      ).toEqual([concept.value]);
    }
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
    expect([
      (await judge({ p: 'n/a or other' }, 'A')).length,
      (await judge({ p: 'b' }, 'A')).length,
    ]).toEqual([0, 1]);
  });

  it('sign a credential after the W3C context, and fail on a misspelt key', async () => {
    const credential = (credentialSubject) => ({
      '@context': [VC_CONTEXT, 'urn:strict'],
      type: ['VerifiableCredential'],
      issuer: 'did:web:x',
      credentialSubject,
    });
    const options = offline({ 'urn:strict': { '@context': strict } });
    expect(
      await canonical(credential({ type: 'A', name: 'N', schema: 's', role: 'id' }), options),
    ).toContain(`<${BASE}schema> "s"`);
    await expect(canonical(credential({ type: 'A', nmae: 'N' }), options)).rejects.toThrow(
      /Safe mode/,
    );
    await expect(
      nquads({ '@context': [strict, { role: 'urn:other' }], role: 'A' }),
    ).rejects.toThrow(/protected/);
  });

  it('know every term that the W3C context protects', () => {
    expect([...CREDENTIAL_TERMS].sort()).toEqual(
      Object.keys(contexts.get(VC_CONTEXT)['@context'])
        .filter((key) => key !== '@protected')
        .sort(),
    );
  });
});

it('a scope that redefines its own key still holds for the embedded record', async () => {
  const context = filesOf(
    modelOf({
      concepts: {
        Part: { properties: [{ id: 'size' }] },
        Whole: { supertypes: ['Part'], properties: [{ id: 'part', type: 'concept:Part' }] },
        Other: { properties: [{ id: 'part' }, { id: 'size' }] },
      },
    }),
  ).json('ctx/draft.jsonld');

  expect(await nquads({ ...context, type: 'Whole', part: { size: 'a' } })).toContain(
    `<${BASE}Part/size> "a"`,
  );
  await expect(nquads({ ...context, type: 'Whole', part: { part: {} } })).rejects.toThrow(
    'Safe mode',
  );
});
