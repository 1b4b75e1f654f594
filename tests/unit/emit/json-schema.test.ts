import { describe, expect, it } from 'vitest';
import { schemaJudge } from '../../support/judges.ts';
import { filesOf, modelOf } from '../../support/projects.ts';

describe('JSON Schema', () => {
  const files = filesOf(
    modelOf({
      concepts: {
        Node: {
          label: 'A node',
          definition: 'Nests.',
          properties: ['next', 'kind'],
          examples: [{ kind: 'a' }],
        },
        ...Object.fromEntries(
          ['X', 'Y', 'Z'].map((id) => [id, { supertypes: ['Node'], properties: ['size'] }]),
        ),
      },
      properties: {
        next: { type: 'concept:Node' },
        kind: { vocabulary: 'v' },
        size: { type: 'integer', deprecated: true },
      },
      vocabularies: { v: ['a'] },
    }),
  );
  const strict = schemaJudge(files.json('schemas/Node.schema.json'));

  it('is annotated, and served at both addresses', () => {
    expect(files.json('Node.schema.json')).toMatchObject({
      $id: 'https://t.example.org/schemas/Node.schema.json',
      title: 'A node',
      description: 'Nests.',
      examples: [{ kind: 'a' }],
    });
    expect(files.json('schemas/X.schema.json').properties.size.deprecated).toBe(true);
  });

  it("allows a subtype's properties only where type names it", () => {
    expect(
      [{ type: 'X', size: 1 }, { size: 1 }, { type: 'X', size: 'a' }].map((record) =>
        strict(record),
      ),
    ).toEqual([true, false, false]);
  });

  it('puts the first error at the faulty value', () => {
    strict({ next: { type: 'X', next: { type: 'Y', kind: 'b' } } });
    expect(strict.errors[0]).toMatchObject({ instancePath: '/next/next/kind', keyword: 'enum' });
  });

  it.each([
    ['typed', { type: 'X' }],
    ['untyped', {}],
  ])('looks at a nested %s value once, however deep it is', (_name, typed) => {
    const readsAt = (depth) => {
      let reads = 0;
      let record = {
        get kind() {
          reads++;
          return 'wrong';
        },
      };
      for (let level = 0; level < depth; level++) {
        record = { ...typed, next: record };
      }

      expect(strict(record)).toBe(false);
      return reads;
    };

    expect(readsAt(12)).toBe(readsAt(2));
  });

  it('has an open form for other keys and prefixed codes, and no more', () => {
    const open = schemaJudge(files.json('schemas/Node.open.schema.json'));
    expect(
      [{ mine: 1, next: { mine: 2 } }, { kind: 'my:b' }, { kind: 'b' }].map((record) =>
        open(record),
      ),
    ).toEqual([true, true, false]);
  });
});
