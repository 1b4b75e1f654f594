import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diff } from '../../../src/changes/diff.ts';
import { BUILT_IN_EMITTERS } from '../../../src/emit/emitters.ts';
import { build, check, release } from '../../../src/index.ts';
import { preview } from '../../../src/pipeline/preview.ts';
import { crawl } from '../../support/crawl.ts';
import { SQL_PLUGIN } from '../../support/plugins.ts';
import {
  BASE,
  built,
  filesOf,
  modelOf,
  read,
  readJson,
  snapshot,
  sources,
  tempFolder,
  termpress,
} from '../../support/projects.ts';

const PROJECT = {
  concepts: { Visit: { properties: ['outcome'] } },
  properties: { outcome: { vocabulary: 'outcome' } },
  vocabularies: { outcome: ['ok'] },
  'vocab/profiles/small.yaml': { id: 'small', concepts: { Visit: null } },
  'public/robots.txt': '',
};
const plugin = (file, more) => ({
  id: 'mine',
  label: { en: 'Mine' },
  files: () => [{ path: 'mine.txt', render: () => 'text', ...file }],
  ...more,
});
const fail = () => {
  throw new Error('no luck');
};

it("--plugin adds a format to the manifest, the term's page, the headers and the preview", async () => {
  const project = tempFolder({ ...sources(PROJECT), 'sql.ts': SQL_PLUGIN });
  const out = await built(project, '--plugin', join(project, 'sql.ts'));

  expect(readJson(out, 'manifest.json').artifacts).toContainEqual(
    expect.objectContaining({
      path: 'Visit.sql',
      media_type: 'application/sql',
      term: 'Visit',
      bytes: 23,
    }),
  );
  expect(read(out, 'Visit/index.html')).toMatch(/<a href="\/Visit.sql" download>\s*SQL table/);
  expect(read(out, '_headers')).toContain('/*.sql\n  Content-Type: application/sql\n');

  const server = await preview(out, 0);
  const response = await fetch(`${server.url}Visit.sql`);
  expect([response.headers.get('content-type'), await response.text()]).toEqual([
    'application/sql',
    'create table Visit ();\n',
  ]);
  await server.close();
});

describe('a faulty plugin is named, and the earlier output stays whole', async () => {
  const project = tempFolder(sources(PROJECT));
  const parent = tempFolder();
  const out = join(parent, 'out');
  await build(project, { out, site: false });
  const before = snapshot(parent);

  it.each([
    ['throws for its list', plugin({}, { files: fail }), 'no luck'],
    ['throws for a file', plugin({ render: fail }), 'rendering mine.txt: no luck'],
    ['rejects', plugin({ render: async () => fail() }), 'no luck'],
    ['gives no list', plugin({}, { files: () => undefined }), 'iterable'],
    ['gives no content', plugin({ render: () => ({}) }), 'neither text nor bytes'],
    ['writes above the output', plugin({ path: '../../../x.txt' }), 'inside the output'],
    ['writes at the root', plugin({ path: join(parent, 'x.txt') }), 'inside the output'],
    ['uses backslashes', plugin({ path: '..\\x.txt' }), 'inside the output'],
    ["takes an artifact's path", plugin({ path: 'Visit.csv' }), 'written twice'],
    ['takes it in another case', plugin({ path: 'visit.CSV' }), 'cannot both'],
    ["takes a folder's name", plugin({ path: 'schemas' }), 'cannot both'],
    ["takes the manifest's path", plugin({ path: 'manifest.json' }), 'written twice'],
    ["takes a page's path", plugin({ path: 'Visit/index.html' }), 'written twice'],
    ["takes a code's page", plugin({ path: 'vocab/outcome/ok/index.html' }), 'written twice'],
    ["takes a public file's path", plugin({ path: 'robots.txt' }), 'written twice'],
    ['writes into the search index', plugin({ path: 'pagefind/x.js' }), 'uses itself'],
    ['puts a header in its media type', plugin({ mediaType: 'a/b\n  X: y' }), 'not a media type'],
  ])('one that %s', async (_name, faulty, cause) => {
    const { diagnostics } = await build(project, { out, site: false, plugins: [faulty] });
    expect(diagnostics).toMatchObject([
      {
        code: 'bad-plugin',
        severity: 'error',
        message: expect.stringMatching(/^the plugin mine /),
      },
    ]);
    expect(diagnostics[0].message).toContain(cause);
    expect(snapshot(parent)).toEqual(before);
  });

  it.each([
    ['missing.ts', undefined, 'the plugin missing.ts cannot be loaded: there is no file'],
    ['throws.mjs', 'throw new Error("no luck")', 'the plugin throws.mjs cannot be loaded: no luck'],
    [
      'empty.mjs',
      'export default { id: "a" }',
      'the plugin empty.mjs is not an emitter: it has no valid label, files',
    ],
    [
      'csv.mjs',
      'export default { id: "csv", label: { en: "C" }, files: () => [] }',
      'the plugin csv uses the name csv',
    ],
  ])('%s is refused', (name, text, cause) => {
    const cwd = tempFolder(text && { [name]: text });
    const result = termpress(['build', project, '--out', out, '--no-site', '--plugin', name], {
      cwd,
    });

    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect(snapshot(parent)).toEqual(before);
  });
});

it('a plugin can ask for profiles and releases, and its frozen files are served without it', async () => {
  const project = tempFolder(sources(PROJECT));
  const plugins = [plugin({ mediaType: 'text/x-mine' }, { frozen: true, inProfiles: true })];
  await release('0.1.0', { project, plugins });

  async function ownFiles(options) {
    const out = join(tempFolder(), 'out');
    await build(project, { out, site: false, ...options });
    return readJson(out, 'manifest.json')
      .artifacts.filter(({ media_type }) => media_type === 'text/x-mine')
      .map(({ path }) => path);
  }

  expect(await ownFiles({ plugins })).toEqual([
    'mine.txt',
    'profiles/small/mine.txt',
    'v/0.1.0/mine.txt',
    'v/0.1.0/profiles/small/mine.txt',
  ]);
  expect(await ownFiles()).toEqual(['v/0.1.0/mine.txt', 'v/0.1.0/profiles/small/mine.txt']);
});

describe('omit', () => {
  const omitting = (omit) => sources({ ...PROJECT, settings: { omit } });

  it('leaves out the files of a format, and no others', () => {
    const pathsOf = (omit) => filesOf(modelOf({ ...PROJECT, settings: { omit } })).paths;
    const kept = pathsOf(['fhir']);
    expect(pathsOf([]).filter((path) => !kept.includes(path))).toEqual([
      'vocab/outcome.CodeSystem.json',
      'vocab/outcome.ValueSet.json',
    ]);
  });

  it('leaves no link to what it leaves out', async () => {
    const out = await built(tempFolder(omitting(BUILT_IN_EMITTERS.map(({ id }) => id))));
    expect(readJson(out, 'manifest.json').artifacts).toEqual([]);
    expect(crawl(out, BASE).dead).toEqual([]);
    expect(read(out, 'llms.txt')).not.toMatch(/vocabulary\.json|ctx\//);
  });

  it('reports an id that is no format', async () => {
    const { diagnostics } = await check(tempFolder(omitting(['fhri'])));
    expect(diagnostics).toMatchObject([{ code: 'wrong-value', hint: 'did you mean fhir?' }]);
  });

  it('is a breaking change', () => {
    const { changes } = diff(tempFolder(omitting([])), tempFolder(omitting(['fhir'])));
    expect(changes).toMatchObject([{ id: 'format-omitted:t:fhir', impact: 'breaking' }]);
  });
});
