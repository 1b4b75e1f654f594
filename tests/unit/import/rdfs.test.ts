import { expect, it } from 'vitest';
import { imported } from '../../support/importing.ts';
import { schemaJudge } from '../../support/judges.ts';
import { filesOf } from '../../support/projects.ts';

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
    [
      { born: '2020-01-01', size: 'Big', owner: { type: 'Dog' } },
      { size: 'Small' },
      { born: 'x' },
    ].map((record) => validate(record)),
  ).toEqual([true, false, false]);
  expect(model.concepts.get('Thing')).toMatchObject({
    label: { fr: 'Chose' },
    equivalents: [{ uri: 'https://o.example/Thing', match: 'exact' }],
  });
  expect(said).toMatch(/type → type_2[^]*rdfs:seeAlso/);
});
