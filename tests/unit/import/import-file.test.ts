import { expect, it } from 'vitest';
import { imported, newProject } from '../../support/importing.ts';
import { errorsOf, snapshot } from '../../support/projects.ts';

it('a dry run and a failed import change nothing, and nothing is fetched', async () => {
  const project = newProject();
  const before = snapshot(project);
  expect((await imported('v.csv', 'code\na', project, { dryRun: true })).files).toEqual([
    { path: 'vocab/v.yaml', action: 'create' },
  ]);
  expect(errorsOf(await imported('v.csv', 'code,parent_code\na,b\nb,a', project))).toMatchObject([
    { code: 'cycle' },
  ]);
  await expect(imported('v.csv', 'code\na\na', project)).rejects.toThrow(
    /row 3 repeats the code a of row 2/,
  );
  await expect(
    imported('v.jsonld', { '@context': 'https://else.example/context' }, project),
  ).rejects.toThrow(/nothing is fetched/);
  await expect(imported('v.ttl', '<a> <b> .', project)).rejects.toThrow(/line 1/);
  expect(snapshot(project)).toEqual(before);
});
