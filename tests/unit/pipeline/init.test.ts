import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { init } from '../../../src/index.ts';
import { allFiles, read, ROOT, snapshot, tempFolder, termpress } from '../../support/projects.ts';

describe('init', () => {
  it('writes a project that is strictly clean, and overwrites nothing', () => {
    const folder = tempFolder({ '.gitignore': 'mine' });
    expect(init(folder).kept).toEqual(['.gitignore']);
    expect(termpress(['check', folder, '--strict']).status).toBe(0);
    const before = snapshot(folder);
    expect(termpress(['init', folder]).status).toBe(2);
    expect([snapshot(folder), read(folder, '.gitignore')]).toEqual([before, 'mine']);
  });

  it('writes the editor files that this repository has too; `npm test -- -u` renews them', async () => {
    const folder = tempFolder();
    const paths = init(folder).written.filter((path) => /^\.(termpress|vscode)\//.test(path));
    expect(paths).toContain('.termpress/concept.schema.json');
    for (const path of paths) {
      await expect(read(folder, path)).toMatchFileSnapshot(join(ROOT, path));
    }
  });

  it("gives it this repository's workflows, which a fork cannot turn against it", () => {
    for (const path of allFiles(join(ROOT, 'starter/_github'))) {
      // A new project may keep a package.json of its own, with no script for Termpress.
      const ours = read(ROOT, '.github', path).replaceAll(
        'npm run -s termpress --',
        'npx --no -- termpress',
      );

      expect(ours).toBe(read(ROOT, 'starter/_github', path));
    }

    const { on, permissions, jobs } = parse(read(ROOT, '.github/workflows/review.yml'));
    expect({ on, permissions }).toEqual({ on: 'pull_request', permissions: { contents: 'read' } });
    expect(jobs.review.steps.filter(({ run }) => run?.includes('${{'))).toEqual([]);
  });
});
