import { expect, it } from 'vitest';
import { codesOf, essence, imported } from '../../support/importing.ts';
import { snapshot } from '../../support/projects.ts';

const URL = 'https://f.example/animals';

const codeSystem = {
  resourceType: 'CodeSystem',
  id: 'animals',
  url: URL,
  content: 'complete',
  concept: [
    {
      code: 'pet',
      display: 'Pet',
      concept: [
        {
          code: 'cat',
          display: 'Cat',
          designation: [{ value: 'Puss' }, { language: 'fr', value: 'Chat' }],
        },
        { code: 'dog' },
      ],
    },
    { code: 'wolf' },
  ],
};
const valueSet = (compose, more = {}) => ({
  resourceType: 'ValueSet',
  id: 'some',
  url: 'https://f.example/some',
  compose,
  ...more,
});
const bundle = (...resources) => ({
  resourceType: 'Bundle',
  entry: resources.map((resource) => ({ resource })),
});

it('a ValueSet takes its codes from the CodeSystem, in whichever order they come', async () => {
  const some = valueSet({
    include: [{ system: URL, filter: [{ property: 'concept', op: 'is-a', value: 'pet' }] }],
    exclude: [{ system: URL, concept: [{ code: 'dog' }] }],
  });
  const { model, said, project } = await imported(
    'b.json',
    bundle(some, { resourceType: 'Patient' }, codeSystem),
  );

  expect(Object.keys(codesOf(model, 'some'))).toEqual(['pet', 'cat']);
  expect(codesOf(model, 'some').cat).toMatchObject({
    label: { en: 'Cat', fr: 'Chat' },
    parent: { code: 'pet' },
  });
  expect(codesOf(model, 'animals').cat.synonyms).toEqual({ en: ['Puss'] });
  expect(said).toContain('Patient');

  const before = snapshot(project);
  await imported('b.json', bundle(some, codeSystem), project);
  expect(snapshot(project)).toEqual(before);
});

it('a ValueSet that cannot be listed whole is a fragment, and one that cannot at all is refused', async () => {
  const include = [
    { system: 'urn:a', concept: [{ code: 'x' }] },
    { system: 'urn:b', concept: [{ code: 'x' }] },
    { system: 'urn:c' },
  ];
  const { model, said } = await imported('v.json', valueSet({ include }));
  expect(model.vocabularies.get('some')).toMatchObject({ open: true, source: { fragment: true } });
  expect(Object.values(codesOf(model, 'some')).map(({ matches }) => matches[0].iri)).toEqual([
    'urn:a#x',
    'urn:b#x',
  ]);
  expect(said).toMatch(/urn:c[^]*x → x-2/);
  await expect(imported('v.json', valueSet({ include: [{ system: 'urn:c' }] }))).rejects.toThrow(
    /lists no codes/,
  );
});

it('an expansion is the list of codes', async () => {
  const contains = [
    {
      abstract: true,
      code: 'all',
      contains: [{ system: URL, code: 'cat', display: 'Cat', inactive: true }],
    },
  ];
  const { model } = await imported('v.json', valueSet(undefined, { expansion: { contains } }));
  expect(essence(model)).toMatchObject([{ code: 'cat', label: { en: 'Cat' }, deprecated: true }]);
});

it.each([
  [{ equivalence: 'wider' }, 'wider'],
  [{ relationship: 'source-is-broader-than-target' }, 'narrower'],
])('a ConceptMap with %j gives a match', async (relation, equivalence) => {
  const element = [
    { code: 'cat', target: [{ code: 'F', ...relation }] },
    {
      code: 'dog',
      target: [{ equivalence: 'unmatched' }, { code: 'C', ...relation, dependsOn: [{}] }],
    },
  ];
  const map = { resourceType: 'ConceptMap', group: [{ source: URL, target: 'urn:zoo', element }] };
  const { model, said } = await imported('b.json', bundle(map, codeSystem));
  expect(codesOf(model, 'animals')).toMatchObject({
    cat: { matches: [{ iri: 'urn:zoo#F', equivalence }] },
    dog: { matches: [] },
  });
  expect(said).toMatch(/not mapped[^]*depends on/);
});

it('a supplement adds its language', async () => {
  const { project } = await imported('a.json', codeSystem);
  const supplement = {
    resourceType: 'CodeSystem',
    content: 'supplement',
    supplements: `${URL}|1`,
    language: 'fr',
    concept: [{ code: 'pet', display: 'Animal' }],
  };

  expect(
    codesOf((await imported('fr.json', supplement, project)).model, 'animals').pet.label,
  ).toEqual({ en: 'Pet', fr: 'Animal' });
});

it.each([
  ['active', undefined, false],
  ['retired', true, false],
  ['experimental', undefined, true],
])('a code whose status is %s', async (valueCode, deprecated, isReported) => {
  const concept = [{ code: 'a', property: [{ code: 'status', valueCode }] }];
  const { model, said } = await imported('c.json', JSON.stringify({ ...codeSystem, concept }));

  expect(codesOf(model, 'animals').a.source.deprecated).toBe(deprecated);
  expect(said.includes('status')).toBe(isReported);
});
