import { expect, it } from 'vitest';
import { checkExamples } from '../../../src/emit/examples.ts';
import { compile, errorsOf } from '../../support/projects.ts';

it('fails an example at its line', async () => {
  const project = compile({
    properties: { day: { type: 'date' } },
    'concepts/a.yaml':
      'id: A\nproperties: [day]\nexamples:\n  - day: 2025-01-01\n  - day: 2025-02-30\n  - dya: x\n  - id: _:b\n',
  });

  await checkExamples(project.model, project.report);
  expect(errorsOf(project)).toMatchObject([
    { code: 'bad-example', line: 5 },
    { line: 6, hint: 'did you mean day?' },
    { line: 7, message: expect.stringContaining('not linked data') },
  ]);
});

it('fails an example that only SHACL rejects', async () => {
  const project = compile({
    properties: { list: { cardinality: 'multiple', min_items: 2 } },
    'concepts/a.yaml': 'id: A\nproperties: [list]\nexamples:\n  - list: [a, a]\n',
  });

  await checkExamples(project.model, project.report);
  expect(errorsOf(project)).toMatchObject([{ line: 4, message: expect.stringContaining('SHACL') }]);
});

it('checks the examples of a model with a long chain of linked concepts', async () => {
  const link = (index) => [
    `C${index}`,
    { properties: [{ id: 'next', type: `concept:C${(index + 1) % 600}` }] },
  ];
  const concepts = Object.fromEntries(Array.from({ length: 600 }, (_, index) => link(index)));
  concepts.C0.examples = [
    { next: { type: 'C1', next: 'x' } },
    { next: { type: 'C1', nxet: 'x' } },
    { next: { next: 'x' } },
  ];

  const project = compile({ concepts });
  await checkExamples(project.model, project.report);
  expect(errorsOf(project)).toMatchObject([
    { hint: 'did you mean next?' },
    { message: expect.stringContaining('must give its type') },
  ]);
});
