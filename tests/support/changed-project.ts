import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { diffSides } from '../../src/changes/diff.ts';
import { release } from '../../src/pipeline/release.ts';
import { compile, errorsOf, sources, tempFolder, write } from './projects.ts';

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

export function diffProjects(old, next) {
  return diffSides({
    old: { project: old },
    next: { project: next },
    releases: [],
    earlierVersions: new Set(),
    releaseFaults: [],
    repaired: [],
    warnings: [],
  });
}

export const kindsOf = ({ changes }, impact = 'breaking') =>
  changes.filter((change) => change.impact === impact).map(({ kind }) => kind);

/** A project in a folder, released as each of the descriptions in turn. The last is its draft. */
export async function releasedAs(versions, draft) {
  const project = tempFolder();
  const rewrite = (description) => {
    for (const folder of ['concepts', 'vocab']) {
      rmSync(join(project, folder), { recursive: true, force: true });
    }

    write(project, sources(description));
  };

  for (const [version, description] of Object.entries(versions)) {
    rewrite(description);
    expect((await release(version, { project })).outcome).toHaveProperty('folder');
  }

  if (draft) {
    rewrite({ ...draft, settings: { ...draft.settings, version: Object.keys(versions).at(-1) } });
  }

  return project;
}
