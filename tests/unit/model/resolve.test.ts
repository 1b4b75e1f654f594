import { describe, expect, it } from 'vitest';
import { crosswalksOf } from '../../../src/model/crosswalk.ts';
import { loadModel } from '../../../src/model/project.ts';
import { BASE, filesOf, modelOf, SETTINGS, tempFolder } from '../../support/projects.ts';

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
      concepts
        .get('Low')
        .fields.map(({ property, declaredBy, required }) => [property.id, declaredBy.id, required]),
    ).toEqual([
      ['p', 'Top', true],
      ['q', 'Right', false],
    ]);
    expect(concepts.get('Top').fields[0].required).toBe(false);
  });

  it("derives a property's domain in PublicSchema's layout alone", () => {
    const concept = { id: 'A', domain: 'sp', properties: ['p'] };
    const theirs = loadModel(
      tempFolder({
        '_meta.yaml': SETTINGS,
        'concepts/a.yaml': concept,
        'properties/p.yaml': { id: 'p' },
      }),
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

    expect(model.properties.get('person')).toMatchObject({
      iri: `${BASE}person`,
      location: 'properties/person',
    });
    expect([
      model.properties.get('search').location,
      model.concepts.get('Downloads').location,
    ]).toEqual(['properties/search', 'concepts/Downloads']);
    expect([...model.concepts.values()].map(({ name }) => name)).toEqual([
      'Downloads',
      'Person',
      'crvs:Person',
    ]);
    const { paths } = filesOf(model);
    expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);
  });

  it('flags each kind of step in a crosswalk', () => {
    const values = (pairs) => ({
      values: Object.entries(pairs).map(([code, maps_to]) => ({ code, maps_to })),
    });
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
