import { describe, expect, it } from 'vitest';
import { crosswalksOf } from '../../src/model/crosswalk.ts';
import { loadModel } from '../../src/model/project.ts';
import { BASE, compile, errorsOf, filesOf, modelOf, SETTINGS, tempFolder } from '../support/projects.ts';

const mapped = (values, more) => ({
  values: [{ code: 'a' }, { code: 'b' }],
  system_mappings: { s: { values, ...more } },
});

describe('errors', () => {
  it.each([
    ['dangling-reference', { concepts: { A: { supertypes: ['B'] } } }],
    ['dangling-reference', { concepts: { A: { subtypes: ['B'] } } }],
    ['dangling-reference', { concepts: { A: { required: ['p'] } }, properties: { p: {} } }],
    ['dangling-reference', { concepts: { A: { replaced_by: 'B' } } }],
    ['dangling-reference', { concepts: { A: { property_groups: [{ category: 'c', properties: [] }] } } }],
    ['dangling-reference', { properties: { p: { type: 'concept:B' } } }],
    ['dangling-reference', { properties: { p: { references: 'B' } } }],
    ['dangling-reference', { properties: { p: { vocabulary: 'v' } } }],
    ['dangling-reference', { vocabularies: { v: { values: [{ code: 'a' }], see_also: [{ vocabulary: 'w' }] } } }],
    ['dangling-reference', { 'concepts/credentials/c.yaml': { id: 'C', subject_concept: 'B' } }],
    [
      'dangling-reference',
      {
        concepts: { A: {} },
        'concepts/credentials/c.yaml': { id: 'C', subject_concept: 'A', disclosure: { always: ['p'] } },
      },
    ],
    ['dangling-reference', { 'concepts/bibliography/r.yaml': { id: 'r', title: 'R', informs: { concepts: ['B'] } } }],
    [
      'dangling-reference',
      { concepts: { A: {} }, 'vocab/systems/s.yaml': { concepts: { A: { fields: { p: 'x' } } } } },
    ],
    ['dangling-reference', { 'vocab/profiles/x.yaml': { id: 'x', concepts: { B: null } } }],
    ['ambiguous-reference', { concepts: { 'x/A': {}, 'y/A': {}, B: { supertypes: ['A'] } } }],
    ['unknown-code', { vocabularies: { v: mapped([{ code: '1', maps_to: 'c' }]) } }],
    ['unknown-code', { vocabularies: { v: [{ code: 'a', parent: 'b' }] } }],
    ['unknown-code', { vocabularies: { v: [{ code: 'a', replaced_by: 'b' }] } }],
    ['cycle', { concepts: { A: { supertypes: ['B'] }, B: { supertypes: ['A'] } } }],
    ['cycle', { concepts: { A: { supertypes: ['A'] } } }],
    ['cycle', { concepts: { A: { replaced_by: 'B' }, B: { replaced_by: 'A' } } }],
    [
      'cycle',
      {
        vocabularies: {
          v: [
            { code: 'a', parent: 'b' },
            { code: 'b', parent: 'a' },
          ],
        },
      },
    ],
    ['duplicate-id', { concepts: { A: {} }, 'concepts/other.yaml': { id: 'A' } }],
    ['duplicate-id', { concepts: { Ab: {} }, 'concepts/other.yaml': { id: 'AB' } }],
    ['duplicate-iri', { vocabularies: { sp: ['x'], 'sp/x': ['a'] } }],
    ['unsafe-id', { 'concepts/a.yaml': { id: '../A' } }],
    ['unsafe-id', { 'concepts/a.yaml': { id: 'NUL' } }],
    ['unsafe-id', { concepts: { 'schemas/A': {} } }],
    ['context-clash', { properties: { type: {} } }],
    ['context-clash', { properties: { id: {} } }],
    ['context-clash', { properties: { xsd: {} } }],
    ['context-clash', { properties: { email: {}, mail: { schema_org_equivalent: 'schema:email' } } }],
    ['wrong-value', { properties: { p: { type: 'text' } } }],
    ['wrong-value', { settings: { format: 2 } }],
    ['bad-constraint', { properties: { p: { pattern: '(' } } }],
    ['bad-constraint', { properties: { p: { minimum: 1 } } }],
    ['bad-constraint', { properties: { p: { type: 'integer', minimum: 2, maximum: 1 } } }],
  ])('%s: %j', (code, description) => {
    const errors = errorsOf(compile(description));
    expect(errors.map((error) => error.code)).toEqual([code]);
    expect(errors[0]).toMatchObject({ source: expect.stringMatching(/\S/), hint: expect.stringMatching(/\S/) });
  });
});

describe('warnings', () => {
  const warnings = (description, code) => compile(description).diagnostics.filter((item) => item.code === code);

  it('sums up missing translations', () => {
    const codes = Array.from({ length: 500 }, (_, index) => ({ code: `c${index}`, label: 'Label' }));
    expect(
      warnings({ settings: { languages: ['en', 'fr'] }, vocabularies: { v: codes } }, 'missing-translation'),
    ).toMatchObject([{ severity: 'warning', message: expect.stringContaining('no fr text for 500') }]);
  });

  it('finds unused terms, deprecated terms in use and a wrong unmapped_canonical', () => {
    expect(warnings({ properties: { p: {} }, vocabularies: { v: ['a'] } }, 'unused-term')).toHaveLength(2);
    expect(
      warnings({ concepts: { A: { properties: ['p'] } }, properties: { p: { deprecated: true } } }, 'deprecated-use'),
    ).toHaveLength(1);
    const withGaps = (unmapped_canonical) =>
      warnings(
        { vocabularies: { v: mapped([{ code: '1', maps_to: 'a' }], { unmapped_canonical }) } },
        'unmapped-mismatch',
      );
    expect([withGaps(['a']), withGaps(['b'])]).toMatchObject([[{ hint: 'add b; remove a' }], []]);
  });
});

describe('resolution', () => {
  it('inherits each property once from several supertypes, and keeps it required', () => {
    const { concepts } = modelOf({
      concepts: {
        Top: { properties: ['p'] },
        Left: { supertypes: ['Top'], required: ['p'] },
        Right: { supertypes: ['Top'], properties: ['q'] },
        Low: { supertypes: ['Right', 'Left'] },
      },
      properties: { p: {}, q: {} },
    });
    expect(
      concepts.get('Low').fields.map(({ property, declaredBy, required }) => [property.id, declaredBy.id, required]),
    ).toEqual([
      ['p', 'Top', true],
      ['q', 'Right', false],
    ]);
    expect(concepts.get('Top').fields[0].required).toBe(false);
  });

  it("derives a property's domain in PublicSchema's layout alone", () => {
    const concept = { id: 'A', domain: 'sp', properties: ['p'] };
    const theirs = loadModel(
      tempFolder({ '_meta.yaml': SETTINGS, 'concepts/a.yaml': concept, 'properties/p.yaml': { id: 'p' } }),
    );
    const ours = modelOf({ 'concepts/a.yaml': concept, properties: { p: {} } });
    expect([theirs, ours].map(({ properties }) => [...properties.values()][0].iri)).toEqual([
      `${BASE}sp/p`,
      `${BASE}p`,
    ]);
  });

  it('moves the files of a term that would clash, and keeps its IRI', () => {
    const model = modelOf({
      concepts: { Person: {}, Downloads: {}, 'crvs/Person': {} },
      properties: { person: {}, search: {} },
    });
    expect(model.properties.get('person')).toMatchObject({ iri: `${BASE}person`, location: 'properties/person' });
    expect([model.properties.get('search').location, model.concepts.get('Downloads').location]).toEqual([
      'properties/search',
      'concepts/Downloads',
    ]);
    expect([...model.concepts.values()].map(({ name }) => name)).toEqual(['Downloads', 'Person', 'crvs:Person']);
    const { paths } = filesOf(model);
    expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);
  });

  it('flags each kind of step in a crosswalk', () => {
    const values = (pairs) => ({ values: Object.entries(pairs).map(([code, maps_to]) => ({ code, maps_to })) });
    const { systems } = modelOf({
      vocabularies: {
        v: {
          values: [...'abcd'].map((code) => ({ code })),
          system_mappings: {
            s: values({ 1: 'a', 2: 'b', 3: 'b', 4: 'c', 5: 'd', 6: null }),
            t: values({ A: 'a', B: 'b', C: 'c', K: 'c' }),
          },
        },
      },
    });
    expect(crosswalksOf(systems)[0].sections[0].rows.map(({ quality }) => quality)).toEqual([
      'exact',
      'lossy',
      'lossy',
      'one_to_many',
      'no_target',
      'no_canonical',
    ]);
  });
});
