// The bundled vocabulary, built at PublicSchema's address, against the records that its users'
// documentation shows.
import { expect, it } from 'vitest';
import { loadModel, release } from '../../src/index.ts';
import { convert, validate } from '../support/data.ts';
import { graphOf, nquads, objectsOf, offline, schemaJudge } from '../support/judges.ts';
import { built, bundledCopy, CORPUS, read, readJson, SHARED, write } from '../support/projects.ts';

const PS = 'https://publicschema.org/';
const project = bundledCopy();
write(project, {
  'termpress.yaml': read(project, 'termpress.yaml').replace('https://terms.example.org/', PS),
});
await release('0.1.0', { project });
const [model, out] = [loadModel(project), await built(project, '--no-site', '--base-uri', PS)];
const options = offline(
  Object.fromEntries(
    ['ctx/draft.jsonld', 'ctx/v0.1'].map((path) => [PS + path, readJson(out, path)]),
  ),
);
const schema = (path) => schemaJudge(readJson(out, `schemas/${path}.schema.json`));

/** The JSON documents of a page, with a URI for each "..." placeholder. */
function recordsIn(name) {
  const text = read(SHARED, 'background', name).replaceAll('"..."', '"urn:example:1"');
  return [...text.matchAll(/^\{$/gm)]
    .flatMap(({ index }) => {
      const candidates = [...text.slice(index).matchAll(/^\}$/gm)].map((end) =>
        text.slice(index, index + end.index + 1),
      );
      return candidates
        .filter((json) => json.split('{').length === json.split('}').length)
        .slice(0, 1)
        .map((json) => JSON.parse(json));
    })
    .filter((record) => record['@context'] ?? record.vct);
}

async function expanded(record) {
  expect(await validate(model, 'a.json', JSON.stringify(record))).toMatchObject({
    records: 1,
    invalid: 0,
  });
  const graph = graphOf(await nquads(record, options));
  return (predicate) => objectsOf(graph, null, predicate);
}

it('an own property, an own code and an own concept validate and expand', async () => {
  const [property, code, concept] = recordsIn('extensions.txt');
  const own = property['@context'][1].myorg;
  expect([
    schema('Person.open')(property),
    schema('sp/Enrollment.open')(code),
    schema('Person')(property),
  ]).toEqual([true, true, false]);
  expect([`${PS}given_name`, `${own}proxy_score_v2`].map(await expanded(property))).toEqual([
    ['Amina'],
    ['2.37E1'],
  ]);
  expect((await expanded(code))(`${PS}enrollment_status`)).toEqual([`${own}waitlisted`]);
  expect((await expanded(concept))(`${PS}beneficiary`)).toEqual([concept.beneficiary]);
});

it('the record, the aliases and the credential of the JSON-LD guide', async () => {
  const [person, credential] = recordsIn('jsonld-and-credentials.txt');
  expect((await expanded(person))(`${PS}date_of_birth`)).toEqual([person.date_of_birth]);
  expect(schema('credentials/EnrollmentCredential')(credential)).toBe(true);
  const graph = graphOf(
    await nquads(
      {
        '@context': person['@context'],
        givenName: 'A',
        birthDate: '2000-01-01',
        startDate: '2000-01-01',
        givn_name: 'A',
      },
      options,
    ),
  );

  expect(
    graph
      .getPredicates(null, null, null)
      .map(({ value }) => value)
      .sort(),
  ).toEqual(['date_of_birth', 'given_name', 'givn_name', 'start_date'].map((name) => PS + name));
  expect(schema('Person')({ givn_name: 'A' })).toBe(false);
  expect(
    objectsOf(
      graphOf(read(out, 'preferred_name.ttl')),
      null,
      'http://www.w3.org/2004/02/skos/core#broadMatch',
    ),
  ).toEqual(['https://schema.org/alternateName']);
});

it("DataCollect's records, and the gender codes of two systems", async () => {
  const identifiers = [
    {
      identifier_type: 'system_id',
      identifier_value: 'P12345678',
      identifier_scheme_id: 'urn:mock:vocab:id-type',
    },
  ];

  expect(
    schema('Person')({
      given_name: 'A',
      family_name: 'B',
      date_of_birth: '1988-03-15',
      gender: 'female',
      identifiers,
    }),
  ).toBe(true);
  expect(
    schema('IdentityDocument')({
      document_type: 'passport',
      issuing_authority: 'X',
      issue_date: '2020-01-01',
      expiry_date: '2030-01-01',
      identifiers,
    }),
  ).toBe(true);
  expect(
    ['household', 'family', 'case'].map((group_type) => schema('Group')({ group_type })),
  ).toEqual([true, true, true]);
  expect(
    (
      await convert(model, 'a.csv', 'gender\nM\nF', {
        concept: 'Person',
        fromSystem: 'openimis',
        toSystem: 'dci',
      })
    ).output,
  ).toEqual(['1', '2'].map((gender) => ({ '@type': 'SRPerson', gender })));
});

it("OpenSPP's own sample of an Individual becomes a Person", async () => {
  const sample = /^\{\n {2}"resourceType": "Individual"[^]*?^\}/m.exec(
    read(SHARED, 'background/openspp-api-resources.txt'),
  )[0];
  const { output } = await convert(model, 'a.json', sample, { fromSystem: 'openspp' });
  expect([
    output[0].gender,
    output[0].group_memberships[0].role,
    schema('Person')(output[0]),
  ]).toEqual(['female', 'head', true]);
});

it("the bundled terms have the corpus's paths and types, and ConsentRecord all its properties", () => {
  const corpus = loadModel(CORPUS);
  const typeOf = ({ datatype, range, vocabulary, multiple }) => [
    datatype === 'email' ? 'string' : datatype,
    range?.key,
    vocabulary?.key,
    multiple,
  ];

  for (const property of model.properties.values()) {
    expect(typeOf(property), property.key).toEqual(typeOf(corpus.properties.get(property.key)));
  }

  const [ours, theirs] = [model, corpus].map(({ concepts }) =>
    concepts
      .get('ConsentRecord')
      .fields.map(({ property }) => property.id)
      .sort(),
  );

  expect(ours).toEqual(theirs);
});
