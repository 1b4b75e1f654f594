import { expect, it } from 'vitest';
import { fieldOf, imported, newProject, verdictsOf } from '../../support/importing.ts';
import { isViolation, rdfJudge, schemaJudge } from '../../support/judges.ts';
import { filesOf, read } from '../../support/projects.ts';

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

const PREFIXES = `
  @prefix : <https://o.example/>. @prefix sh: <http://www.w3.org/ns/shacl#>. @prefix xsd: <http://www.w3.org/2001/XMLSchema#>.
  @prefix owl: <http://www.w3.org/2002/07/owl#>. @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#>. @prefix skos: <http://www.w3.org/2004/02/skos/core#>.`;

const SHAPES = `${PREFIXES}
  :PupilShape a sh:NodeShape; sh:targetClass :Pupil; sh:closed true; sh:ignoredProperties (<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>);
    sh:property [sh:path :nick; sh:name "Nickname"; sh:datatype xsd:string; sh:minCount 1; sh:maxCount 1; sh:pattern "^[A-Z]"; sh:maxLength 5],
      [sh:path :age; sh:datatype xsd:integer; sh:maxCount 1; sh:minInclusive 3; sh:maxExclusive 20],
      [sh:path :tags; sh:in ("a" "b"); sh:maxCount 2],
      [sh:path :shift; sh:in (:morning :evening); sh:maxCount 1],
      [sh:path :from; sh:datatype xsd:date; sh:maxCount 1; sh:lessThan :until], [sh:path :until; sh:datatype xsd:date; sh:maxCount 1],
      [sh:path :mark; sh:maxCount 1; sh:or ([sh:datatype xsd:integer] [sh:datatype xsd:string])],
      [sh:path :phone; sh:minCount 1; sh:severity sh:Warning],
      [sh:path :home; sh:maxCount 1; sh:node :AddressShape].
  :AddressShape a sh:NodeShape; sh:property [sh:path :town; sh:minCount 1; sh:maxCount 1].`;

it('with their own IRIs, records get the verdicts of the original shapes', async () => {
  const { model } = await imported('s.ttl', SHAPES, newProject(), { keepIris: true });
  const judge = rdfJudge(filesOf(model).json('ctx/draft.jsonld'), SHAPES);
  const sound = [
    {},
    { age: 3, tags: ['a', 'b'], shift: 'morning', mark: 1 },
    { from: '2020-01-01', until: '2020-01-02', home: { town: 'Thiès' } },
  ];
  const faulty = [
    { nick: 'al' },
    { nick: 'Alexis' },
    { nick: undefined },
    { age: 20 },
    { age: 'x' },
    { tags: ['c'] },
    { shift: 'night' },
    { mark: true },
    { from: '2020-01-02', until: '2020-01-02' },
    { home: { id: 'urn:x:home' } },
  ];
  const records = [...sound, ...faulty].map((record) =>
    JSON.parse(JSON.stringify({ nick: 'Al', ...record })),
  );
  const expected = records.map((_record, index) => index < sound.length);

  expect(await verdictsOf(model, records, 'Pupil')).toEqual(expected);
  expect(
    await Promise.all(
      records.map(async (record) => !(await judge(record, 'Pupil')).some(isViolation)),
    ),
  ).toEqual(expected);
  expect(fieldOf(model, 'Pupil', 'nick')).toMatchObject({
    iri: 'https://o.example/nick',
    label: { en: 'Nickname' },
  });
  expect(fieldOf(model, 'Pupil', 'phone').recommended).toBe(true);
});

it('a subclass refines what it inherits, and two classes may differ on one property', async () => {
  const restriction = (property, limit) =>
    `[a owl:Restriction; owl:onProperty :${property}; ${limit}]`;
  const { model, said } = await imported(
    'o.ttl',
    `${PREFIXES} :age a owl:DatatypeProperty, owl:FunctionalProperty; rdfs:domain :Person; rdfs:range xsd:integer.
     :Adult rdfs:subClassOf :Person, ${restriction('age', 'owl:allValuesFrom [owl:onDatatype xsd:integer; owl:withRestrictions ([xsd:minInclusive 18])]')}.
     :Couple a owl:Class; owl:equivalentClass [owl:intersectionOf (${restriction('member', 'owl:qualifiedCardinality 2; owl:onClass :Adult')})].
     :Person owl:disjointWith :Couple.`,
  );

  expect(
    await verdictsOf(model, [
      { type: 'Person', age: 3 },
      { type: 'Adult', age: 3 },
      { type: 'Couple', member: [{ age: 20 }, 'b'] },
      { type: 'Couple', member: ['b'] },
    ]),
  ).toEqual([true, false, true, false]);
  expect(said).toContain('owl:disjointWith');
});

it('a second ontology refines a property of the first, and leaves it as it is', async () => {
  const { project } = await imported(
    'a.ttl',
    `${PREFIXES} :name rdfs:domain :A; rdfs:range xsd:string.`,
  );
  const before = read(project, 'concepts/properties/name.yaml');
  const { model } = await imported(
    'b.ttl',
    `${PREFIXES} [] sh:targetClass :B; sh:property [sh:path :name; sh:maxLength 3].`,
    project,
  );

  expect(read(project, 'concepts/properties/name.yaml')).toBe(before);
  expect(
    await verdictsOf(model, [
      { type: 'A', name: 'long' },
      { type: 'B', name: ['abc'] },
      { type: 'B', name: ['long'] },
    ]),
  ).toEqual([true, true, false]);
});

it('a shape can take its values from a scheme', async () => {
  const { model } = await imported(
    'o.ttl',
    `${PREFIXES} :s a skos:ConceptScheme. :x a skos:Concept; skos:inScheme :s.
     [] sh:targetClass :A; sh:property [sh:path :p; sh:class skos:Concept; sh:node [sh:property [sh:path skos:inScheme; sh:hasValue :s]]].`,
  );

  expect(fieldOf(model, 'A', 'p').vocabulary.id).toBe('o');
});

it('RDF/XML is read with its entities, and refused when it is cut short', async () => {
  const text = `<?xml version="1.0"?><!DOCTYPE rdf:RDF [<!ENTITY xsd "http://www.w3.org/2001/XMLSchema#">]>
    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xml:base="https://o.example/o">
    <rdf:Property rdf:ID="born"><rdfs:label xml:lang="fr">Né</rdfs:label><rdfs:domain rdf:resource="#A"/><rdfs:range rdf:resource="&xsd;date"/></rdf:Property></rdf:RDF>`;

  expect(fieldOf((await imported('o.owl', text)).model, 'A', 'born')).toMatchObject({
    datatype: 'date',
    label: { fr: 'Né' },
  });
  await expect(imported('o.owl', text.replace('</rdf:RDF>', ''))).rejects.toThrow(
    /not valid RDF\/XML/,
  );
});
