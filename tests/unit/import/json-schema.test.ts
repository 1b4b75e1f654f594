import { expect, it } from 'vitest';
import { imported } from '../../support/importing.ts';
import { schemaJudge } from '../../support/judges.ts';
import { filesOf } from '../../support/projects.ts';

it('JSON Schema keeps its verdicts, and lists the keywords that it cannot carry', async () => {
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'Patient',
    allOf: [{ $ref: '#/$defs/Named' }],
    required: ['name', 'age'],
    properties: {
      age: { type: 'integer', minimum: 0, multipleOf: 1 },
      blood: { $ref: '#/$defs/Blood' },
      parent: { $ref: '#' },
      far: { $ref: 'https://else.example/x.json' },
      tags: { type: 'array', maxItems: 1, items: { type: 'string', pattern: '^a' } },
      home: { type: 'object', properties: { age: { type: 'string', format: 'date' } } },
    },
    $defs: {
      Named: { type: 'object', properties: { name: { type: 'string', minLength: 2 } } },
      Blood: { enum: ['A', 'O'] },
    },
  };
  const { model, said } = await imported('p.schema.json', schema);
  const validate = schemaJudge(filesOf(model).json('schemas/Patient.schema.json'));
  const sound = { name: 'Al', age: 3 };
  expect(
    validate({
      ...sound,
      blood: 'O',
      tags: ['ab'],
      parent: sound,
      home: { home_age: '2020-01-01' },
    }),
  ).toBe(true);
  for (const fault of [
    { age: -1 },
    { name: 'A' },
    { blood: 'X' },
    { tags: ['b'] },
    { tags: ['a', 'a'] },
    { parent: { age: 1 } },
  ]) {
    expect(validate({ ...sound, ...fault })).toBe(false);
  }

  for (const loss of ['multipleOf', 'else.example', 'Home.age → home_age']) {
    expect(said).toContain(loss);
  }
});
