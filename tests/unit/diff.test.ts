import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffProjects } from '../../src/changes/diff.ts';
import { reviewMarkdown } from '../../src/changes/review.ts';
import {
  codesArbitrary,
  conceptArbitrary,
  describeParts,
  partsArbitrary,
  propertyArbitrary,
  recordArbitrary,
  SEED,
} from '../support/arbitraries.ts';
import { canonical, schemaJudge } from '../support/judges.ts';
import { compile, errorsOf, filesOf } from '../support/projects.ts';

const CREDENTIAL = 'concepts/credentials/c.yaml';
const PROFILE = 'vocab/profiles/x.yaml';
const start = () => ({
  concepts: {
    Party: { properties: ['name'] },
    Person: { maturity: 'normative', supertypes: ['Party'], properties: ['age', 'kind', 'tags'] },
    Other: { definition: 'Another.' },
  },
  properties: {
    name: { schema_org_equivalent: 'schema:fullName', definition: 'What it is called.' },
    age: { type: 'integer', minimum: 0, maturity: 'candidate' },
    kind: { vocabulary: 'v' },
    tags: { cardinality: 'multiple' },
  },
  vocabularies: { v: { values: [{ code: 'a', label: 'Ay' }, { code: 'b' }] } },
  [CREDENTIAL]: { id: 'C', subject_concept: 'Person', disclosure: { selective: ['age'] } },
});

function diffAfter(edit, before = start) {
  const next = before();
  edit(next);
  const projects = [compile(before()), compile(next)];
  expect(projects.flatMap(errorsOf)).toEqual([]);
  return { ...diffProjects(...projects), models: projects.map(({ model }) => model) };
}

const rename = (terms, from, to) => {
  terms[to] = terms[from];
  delete terms[from];
};

describe('each kind of change is reported once', () => {
  it.each([
    ['removed', false, (next) => delete next.concepts.Other],
    ['removed', true, (next) => delete next.properties.name && delete next.concepts.Party.properties],
    [
      'renamed',
      true,
      (next) => (rename(next.properties, 'name', 'title'), (next.concepts.Party.properties = ['title'])),
    ],
    ['iri-changed', false, (next) => rename(next.concepts, 'Other', 'sp/Other')],
    ['iri-changed', false, (next) => (next.settings = { base_uri: 'https://u.example.org/' })],
    ['code-removed', true, (next) => next.vocabularies.v.values.pop()],
    ['code-renamed', true, (next) => (next.vocabularies.v.values[0].code = 'aa')],
    ['alias-removed', true, (next) => delete next.properties.name.schema_org_equivalent],
    ['type-changed', true, (next) => (next.properties.name.type = 'date')],
    ['type-changed', true, (next) => (next.properties.name.vocabulary = 'v')],
    ['cardinality-changed', true, (next) => (next.properties.age.cardinality = 'multiple')],
    ['constraint-tightened', true, (next) => (next.properties.age.minimum = 18)],
    ['constraint-tightened', true, (next) => (next.properties.age.maximum = 120)],
    ['constraint-tightened', true, (next) => (next.properties.name.pattern = '^[A-Z]')],
    ['constraint-tightened', true, (next) => (next.properties.name.max_length = 20)],
    ['constraint-tightened', true, (next) => (next.properties.tags.max_items = 2)],
    ['now-required', true, (next) => (next.concepts.Party.required = ['name'])],
    ['property-dropped', true, (next) => delete next.concepts.Party.properties],
    ['supertype-lost', true, (next) => delete next.concepts.Person.supertypes],
    ['maturity-lowered', false, (next) => delete next.concepts.Person.maturity],
    ['disclosure-changed', false, (next) => (next[CREDENTIAL].disclosure = { always: ['age'] })],
  ])('breaking: %s (%#)', (kind, hasExample, edit) => {
    const { bump, changes, models } = diffAfter(edit);
    expect({ bump, changes }).toMatchObject({ bump: 'major', changes: [{ impact: 'breaking', kind }] });
    const { example } = changes[0];
    expect(Boolean(example)).toBe(hasExample);
    if (example)
      expect(
        models.map((model) =>
          schemaJudge(filesOf(model).json(`schemas/${example.concept}.schema.json`))(example.record),
        ),
      ).toEqual([true, false]);
  });

  it.each([
    ['minor', 'added', (next) => (next.concepts.New = {})],
    ['minor', 'code-added', (next) => next.vocabularies.v.values.push({ code: 'c' })],
    ['minor', 'property-gained', (next) => (next.concepts.Other.properties = ['age'])],
    ['minor', 'supertype-gained', (next) => (next.concepts.Other.supertypes = ['Party'])],
    ['minor', 'alias-added', (next) => (next.properties.age.schema_org_equivalent = 'schema:years')],
    ['minor', 'constraint-loosened', (next) => delete next.properties.age.minimum],
    ['minor', 'promoted', (next) => (next.concepts.Other.maturity = 'candidate')],
    ['minor', 'deprecated', (next) => (next.concepts.Other.replaced_by = 'Party')],
    ['minor', 'deprecated', (next) => (next.vocabularies.v.values[0].deprecated = true)],
    ['patch', 'edited', (next) => (next.concepts.Other.definition = 'Reworded.')],
    ['patch', 'edited', (next) => (next.vocabularies.v.values[0].label = { en: 'Ay', fr: 'A' })],
    [
      'patch',
      'edited',
      (next) => (next.vocabularies.v.system_mappings = { s: { values: [{ code: '1', maps_to: 'a' }] } }),
    ],
  ])('%s: %s (%#)', (bump, kind, edit) =>
    expect(diffAfter(edit)).toMatchObject({ bump, changes: [{ kind, blocking: false }] }),
  );

  it('moving or reformatting a file is no change', () => {
    expect(
      diffAfter((next) => {
        delete next.concepts.Other;
        next['concepts/moved/else.yml'] =
          '# A comment\ndefinition:\n  en: >\n    Another.\nmaturity: draft\nsupertypes: []\nid: Other\n';
        next.concepts.Person.properties.reverse();
      }),
    ).toMatchObject({ bump: 'none', changes: [] });
  });

  it.each([
    ['now-required', (profile) => (profile.concepts.Person.required = ['age'])],
    ['property-dropped', (profile) => (profile.concepts.Person.properties = ['kind'])],
    ['code-removed', (profile) => (profile.vocabularies = { v: { active: ['a'] } })],
  ])('in a profile: %s', (kind, edit) => {
    const before = () => ({
      ...start(),
      [PROFILE]: { id: 'x', concepts: { Person: { properties: ['age', 'kind'] } } },
    });
    expect(diffAfter((next) => edit(next[PROFILE]), before).changes).toMatchObject([
      { kind, term: 'profiles/x', example: { concept: 'Person' } },
    ]);
  });
});

describe('review', () => {
  const requireName = (next) => (next.concepts.Party.required = ['name']);

  it('blocks a break that reaches a normative concept from a draft supertype, until it has a reason', () => {
    expect(diffAfter(requireName).changes).toMatchObject([
      {
        id: 'now-required:Party:name',
        reaches: ['Party', 'Person'],
        blocking: true,
        file: 'concepts/Party.yaml',
        line: 4,
      },
    ]);
    const accepted = diffAfter((next) =>
      Object.assign(
        next,
        { 'breaking-changes.yaml': [{ change: 'now-required:Party:name', reason: 'Agreed.' }] },
        void requireName(next),
      ),
    );
    expect(accepted.changes).toMatchObject([{ blocking: false, acknowledged: 'Agreed.' }]);
  });

  it('lets a draft break, and wants a reason that says something', () => {
    expect(diffAfter((next) => delete next.concepts.Other).changes).toMatchObject([
      { blocking: false, advice: expect.stringContaining('deprecated: true') },
    ]);
    expect(errorsOf(compile({ 'breaking-changes.yaml': '- change: x\n  reason: " "' }))).toHaveLength(1);
  });

  it("keeps authors' text out of the summary's markup", () => {
    expect(
      reviewMarkdown(diffAfter((next) => next.vocabularies.v.values.push({ code: '<img src=x> [a](b) @team' }))),
    ).not.toMatch(/<img|\[a\]|@team/);
  });
});

it('where diff finds nothing breaking, old records stay valid and give the same RDF', async () => {
  const edit = fc.oneof(
    fc.tuple(fc.nat(5), propertyArbitrary).map(
      ([index, property]) =>
        (parts) =>
          (parts.properties[index] = property),
    ),
    fc
      .tuple(
        fc.nat(5),
        fc.constantFrom(
          { minimum: -9 },
          { maximum: 2 },
          { min_length: 1 },
          { max_items: 9 },
          { pattern: undefined },
          { hasAlias: true },
        ),
      )
      .map(
        ([index, change]) =>
          (parts) =>
            Object.assign(parts.properties[index], change),
      ),
    fc.nat(3).chain((index) =>
      fc.tuple(conceptArbitrary(index), fc.constantFrom('supertypes', 'properties', 'required')).map(
        ([other, key]) =>
          (parts) =>
            (parts.concepts[index][key] = other[key]),
      ),
    ),
    fc.tuple(fc.nat(3), fc.nat(5)).map(
      ([index, number]) =>
        (parts) =>
          parts.concepts[index].properties.push(`p${number}`),
    ),
    codesArbitrary.map((codes) => (parts) => (parts.codes = [...new Set([...parts.codes, ...codes])])),
  );
  const seen = { harmless: 0, records: 0 };
  await fc.assert(
    fc.asyncProperty(
      partsArbitrary,
      fc.array(edit, { minLength: 1, maxLength: 2 }),
      fc.constantFrom('A', 'C', 'D'),
      fc.nat(),
      async (parts, edits, key, seed) => {
        const edited = structuredClone(parts);
        for (const apply of edits) apply(edited);
        const projects = [parts, edited].map((side) => compile(describeParts(side)));
        fc.pre(errorsOf(projects[1]).length === 0);
        const { bump } = diffProjects(...projects);
        if (bump === 'major') return;
        seen.harmless += Number(bump !== 'none');
        const files = projects.map(({ model }) => filesOf(model));
        const [wasValid, isValid] = files.map((side) => schemaJudge(side.json(`schemas/${key}.schema.json`)));
        for (const record of fc
          .sample(recordArbitrary(projects[0].model.concepts.get(key)), { seed, numRuns: 8 })
          .filter((candidate) => wasValid(candidate))) {
          seen.records++;
          expect(isValid(record), JSON.stringify(record)).toBe(true);
          const [before, after] = await Promise.all(
            files.map((side) =>
              canonical(
                { ...side.json('ctx/draft.jsonld'), type: key, ...record },
                { base: 'https://data.example.org/', canonizeOptions: { maxWorkFactor: 5 } },
              ),
            ),
          );
          expect(after).toBe(before);
        }
      },
    ),
    { seed: SEED, numRuns: Number(process.env.RUNS ?? 100), endOnFailure: true },
  );
  expect(seen.harmless).toBeGreaterThan(15);
  expect(seen.records).toBeGreaterThan(100);
});
