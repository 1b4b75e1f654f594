import { describe, expect, it } from 'vitest';
import { CREDENTIAL, diffAfter, start } from '../../support/changed-project.ts';
import { schemaJudge } from '../../support/judges.ts';
import { filesOf } from '../../support/projects.ts';

const PROFILE = 'vocab/profiles/x.yaml';

const rename = (terms, from, to) => {
  terms[to] = terms[from];
  delete terms[from];
};

describe('each kind of change is reported once', () => {
  it.each([
    ['removed', false, (next) => delete next.concepts.Other],
    [
      'removed',
      true,
      (next) => delete next.properties.name && delete next.concepts.Party.properties,
    ],
    [
      'renamed',
      true,
      (next) => {
        rename(next.properties, 'name', 'title');
        next.concepts.Party.properties = ['title'];
      },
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
    expect({ bump, changes }).toMatchObject({
      bump: 'major',
      changes: [{ impact: 'breaking', kind }],
    });
    const { example } = changes[0];
    expect(Boolean(example)).toBe(hasExample);
    if (example) {
      expect(
        models.map((model) =>
          schemaJudge(filesOf(model).json(`schemas/${example.concept}.schema.json`))(
            example.record,
          ),
        ),
      ).toEqual([true, false]);
    }
  });

  it.each([
    ['minor', 'added', (next) => (next.concepts.New = {})],
    ['minor', 'code-added', (next) => next.vocabularies.v.values.push({ code: 'c' })],
    ['minor', 'property-gained', (next) => (next.concepts.Other.properties = ['age'])],
    ['minor', 'supertype-gained', (next) => (next.concepts.Other.supertypes = ['Party'])],
    [
      'minor',
      'alias-added',
      (next) => (next.properties.age.schema_org_equivalent = 'schema:years'),
    ],
    ['minor', 'constraint-loosened', (next) => delete next.properties.age.minimum],
    ['minor', 'promoted', (next) => (next.concepts.Other.maturity = 'candidate')],
    ['minor', 'deprecated', (next) => (next.concepts.Other.replaced_by = 'Party')],
    ['minor', 'deprecated', (next) => (next.vocabularies.v.values[0].deprecated = true)],
    ['patch', 'edited', (next) => (next.concepts.Other.definition = 'Reworded.')],
    ['patch', 'edited', (next) => (next.vocabularies.v.values[0].label = { en: 'Ay', fr: 'A' })],
    [
      'patch',
      'edited',
      (next) =>
        (next.vocabularies.v.system_mappings = { s: { values: [{ code: '1', maps_to: 'a' }] } }),
    ],
  ])('%s: %s (%#)', (bump, kind, edit) =>
    expect(diffAfter(edit)).toMatchObject({ bump, changes: [{ kind, blocking: false }] }),
  );

  it.each([
    [{ replaced_by: 'b' }, ['deprecated']],
    [{ definition: 'Old.' }, ['deprecated', 'edited']],
  ])('a code that is deprecated with %j', (edit, kinds) => {
    const { changes } = diffAfter((next) =>
      Object.assign(next.vocabularies.v.values[0], { deprecated: true }, edit),
    );

    expect(changes.map(({ kind }) => kind)).toEqual(kinds);
  });

  it('moving or reformatting a file is no change', () => {
    expect(
      diffAfter((next) => {
        delete next.concepts.Other;
        next['concepts/moved/else.yml'] =
          '# A comment\ndefinition:\n  en: >\n    Another.\nmaturity: draft\nsupertypes: []\nid: Other\n';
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
