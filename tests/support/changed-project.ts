import { expect } from 'vitest';
import { diffProjects } from '../../src/changes/diff.ts';
import { compile, errorsOf } from './projects.ts';

export const CREDENTIAL = 'concepts/credentials/c.yaml';

export const start = () => ({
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

export function diffAfter(edit, before = start) {
  const next = before();
  edit(next);
  const projects = [compile(before()), compile(next)];
  expect(projects.flatMap(errorsOf)).toEqual([]);
  return { ...diffProjects(...projects), models: projects.map(({ model }) => model) };
}
