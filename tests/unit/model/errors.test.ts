import { describe, expect, it } from 'vitest';
import { compile, errorsOf } from '../../support/projects.ts';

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
    [
      'dangling-reference',
      { concepts: { A: { property_groups: [{ category: 'c', properties: [] }] } } },
    ],
    ['dangling-reference', { properties: { p: { type: 'concept:B' } } }],
    ['dangling-reference', { properties: { p: { references: 'B' } } }],
    ['dangling-reference', { properties: { p: { vocabulary: 'v' } } }],
    [
      'dangling-reference',
      { vocabularies: { v: { values: [{ code: 'a' }], see_also: [{ vocabulary: 'w' }] } } },
    ],
    ['dangling-reference', { 'concepts/credentials/c.yaml': { id: 'C', subject_concept: 'B' } }],
    [
      'dangling-reference',
      {
        concepts: { A: {} },
        'concepts/credentials/c.yaml': {
          id: 'C',
          subject_concept: 'A',
          disclosure: { always: ['p'] },
        },
      },
    ],
    [
      'dangling-reference',
      { 'concepts/bibliography/r.yaml': { id: 'r', title: 'R', informs: { concepts: ['B'] } } },
    ],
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
    ['context-clash', { properties: { xsd: {} } }],
    [
      'context-clash',
      { properties: { email: {}, mail: { schema_org_equivalent: 'schema:email' } } },
    ],
    ['wrong-value', { properties: { p: { type: 'text' } } }],
    ['wrong-value', { settings: { format: 2 } }],
    ['bad-constraint', { properties: { p: { pattern: '(' } } }],
    ['bad-constraint', { properties: { p: { minimum: 1 } } }],
    ['bad-constraint', { properties: { p: { type: 'integer', minimum: 2, maximum: 1 } } }],
  ])('%s: %j', (code, description) => {
    const errors = errorsOf(compile(description));
    expect(errors.map((error) => error.code)).toEqual([code]);
    expect(errors[0]).toMatchObject({
      source: expect.stringMatching(/\S/),
      hint: expect.stringMatching(/\S/),
    });
  });
});
