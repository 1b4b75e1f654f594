import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { schemaJudge } from '../support/judges.ts';
import { blocksIn, follow } from '../support/manual.ts';
import {
  allFiles,
  compile,
  filesOf,
  git,
  read,
  readJson,
  ROOT,
  SETTINGS,
} from '../support/projects.ts';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...allFiles(join(ROOT, 'docs'))
    .filter((path) => path.endsWith('.md'))
    .map((path) => `docs/${path}`),
];

/** The tutorial has a test of its own. */
const PAGES_WITH_COMMANDS = PAGES.filter(
  (page) => page !== 'docs/tutorial.md' && read(ROOT, page).includes('```console'),
);

const proseOf = (page) => read(ROOT, page).replace(/^```[^]*?^```/gm, '');

const anchorsIn = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the manual', () => {
  it('has a tutorial that ends with a published release', async () => {
    const { folder, remote } = await follow('docs/tutorial.md');
    const isValid = schemaJudge(readJson(folder, 'dist/v/0.1.1/schemas/Visit.schema.json'));
    expect(['admitted', 'referred'].map((outcome) => isValid({ outcome }))).toEqual([true, false]);
    expect(git(remote, 'ls-tree', '--name-only', 'main:releases')).toBe('0.1.0\n0.1.1\n');
  });

  it.each(PAGES_WITH_COMMANDS)('%s works as it says', async (page) => {
    await follow(page);
  });

  it('runs the commands of every how-to', () => {
    const howTos = PAGES.filter((page) => page.includes('/how-to/'));
    expect(howTos.length).toBeGreaterThan(0);
    expect(PAGES_WITH_COMMANDS).toEqual(expect.arrayContaining(howTos));
  });

  it('shows in the README what its YAML really gives', () => {
    const [source, result] = blocksIn(read(ROOT, 'README.md'));
    const { model, diagnostics } = compile({ 'concepts/visit.yaml': source.text });
    expect(diagnostics).toEqual([]);

    const paths = [...result.text.matchAll(/^\S+/gm)].map(([path]) => path);
    expect(paths.length).toBeGreaterThan(3);
    expect([`${model.concepts.get('Visit').location}/`, ...filesOf(model).paths]).toEqual(
      expect.arrayContaining(paths.map((path) => path.replace('/clinic.', `/${SETTINGS.id}.`))),
    );
  });

  it.each(PAGES)('%s links only to what is there', (page) => {
    const links = [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(target).includes(anchor));
    });

    expect(broken.map(([link]) => link)).toEqual([]);
  });

  it('can all be reached from the README', () => {
    expect(PAGES.slice(1).filter((page) => !read(ROOT, 'README.md').includes(`(${page})`))).toEqual(
      [],
    );
  });
});
