// The keys that say more about a value than its type, judged by `validate` and by the JSON Schema.
import { expect, it } from 'vitest';
import { verdictsOf } from '../../../support/importing.ts';
import { schemaJudge } from '../../../support/judges.ts';
import { filesOf, modelOf } from '../../../support/projects.ts';

it.each([
  [{ nullable: true }, [null, 'a'], [undefined, 1]],
  [{ cardinality: 'multiple', allow_empty: true }, [[], ['a']], [undefined, null]],
  [{ type: 'integer', numbers: [1, 5] }, [1, 5], [2]],
  [{ type: 'decimal', multiple_of: 0.5 }, [1.5, 0], [0.7]],
  [{ type: 'json', json_types: ['object'] }, [{ a: 1 }], [[1], 'a']],
  [{ vocabulary: 'shut' }, ['a'], ['b', 'ex:b']],
  [{ vocabulary: 'part' }, ['a', 'b'], [1]],
])('%j', async (keys, valid, invalid) => {
  const model = modelOf({
    concepts: { A: { properties: [{ id: 'p', ...keys }], required: ['p'] } },
    vocabularies: {
      shut: { allow_extensions: false, values: [{ code: 'a' }] },
      part: { fragment: true, values: [{ code: 'a' }] },
    },
  });
  const judge = schemaJudge(filesOf(model).json('schemas/A.schema.json'));
  const records = [...valid, ...invalid].map((p) => JSON.parse(JSON.stringify({ id: 'a', p })));
  const expected = records.map((_record, index) => index < valid.length);
  expect([
    await verdictsOf(
      model,
      records.map((record, index) => ({ ...record, id: `r${index}` })),
      'A',
    ),
    records.map((record) => judge(record)),
  ]).toEqual([expected, expected]);
});
