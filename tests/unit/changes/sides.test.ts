import { cpSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diff } from '../../../src/changes/diff.ts';
import { reviewMarkdown } from '../../../src/changes/review-summary.ts';
import { release } from '../../../src/pipeline/release.ts';
import { editable } from '../../../src/source/yaml-edit.ts';
import { diffProjects, kindsOf, releasedAs } from '../../support/changed-project.ts';
import { rdfJudge, schemaJudge } from '../../support/judges.ts';
import {
  BASE,
  built,
  commitAll,
  compile,
  git,
  read,
  readJson,
  replaceIn,
  ROOT,
  sources,
  tempFolder,
  termpress,
  write,
} from '../../support/projects.ts';

const standard = (codes = ['a', 'b']) => ({
  concepts: { Person: { maturity: 'normative', properties: ['kind'] } },
  properties: { kind: { vocabulary: 'v' } },
  vocabularies: { v: codes },
});
const idsOf = ({ changes }, impact = 'breaking') =>
  changes.filter((change) => change.impact === impact).map(({ id }) => id);

describe('symbolic links', () => {
  function linked(target) {
    const { 'vocab/v.yaml': vocabulary, ...rest } = sources(standard());
    const repository = tempFolder({ 'lists/v.yaml': vocabulary });
    const project = join(repository, 'terms');
    write(project, rest);
    symlinkSync(target(vocabulary), join(project, 'vocab'));
    symlinkSync('.', join(project, 'concepts/loop'));
    commitAll(repository);
    return project;
  }

  it('to a folder in the repository are followed', () => {
    const project = linked(() => '../lists');
    expect(diff('HEAD', undefined, { project })).toEqual({ bump: 'none', changes: [] });
    write(project, { 'vocab/v.yaml': { id: 'v', values: [{ code: 'a' }] } });
    expect(idsOf(diff('HEAD', undefined, { project }))).toEqual(['code-removed:v:b']);
  });

  it('that lead out of it are named, and the rest is compared', () => {
    const project = linked((vocabulary) => tempFolder({ 'v.yaml': vocabulary }));
    replaceIn(project, 'concepts/Person.yaml', 'properties:', 'required: [kind]\nproperties:');
    expect(diff('HEAD', undefined, { project })).toMatchObject({
      changes: [{ id: 'now-required:Person:kind' }],
      warnings: [{ code: 'not-compared', file: 'vocab' }],
    });
    expect(() => diff('HEAD', 'HEAD', { project })).toThrow('vocab cannot be read at HEAD');
  });
});

it.each([
  [
    'an unknown key',
    { 'vocab/v.yaml': 'id: v\nvalues:\n  - {code: a, remark: x}\n  - {code: b}\n' },
  ],
  ['a code twice', { 'vocab/v.yaml': 'id: v\nvalues: [{code: a}, {code: b}, {code: b}]\n' }],
  [
    'a code without its code',
    { 'vocab/v.yaml': 'id: v\nvalues: [{code: a}, {code: b}, {label: c}]\n' },
  ],
  ['a reference to nothing', { 'concepts/properties/kind.yaml': 'id: kind\nvocabulary: vee\n' }],
  ['broken YAML', { 'concepts/properties/kind.yaml': 'id: kind\n\tvocabulary: [v\n' }],
  ['broken settings', { 'termpress.yaml': 'name: Test\n' }],
  [
    'a cycle',
    {
      'concepts/Person.yaml':
        'id: Person\nmaturity: normative\nproperties: [kind]\nsupertypes: [Person]\n',
    },
  ],
  ['a file too many', { 'vocab/w.yaml': 'id: v\nvalues: [{code: a}, {code: b}]\n' }],
])('an old side with %s is compared as far as it can be read', (_name, files) => {
  const result = diff(
    tempFolder(sources({ ...standard(), ...files })),
    tempFolder(sources(standard(['a']))),
  );

  expect([idsOf(result), result.warnings[0].code]).toEqual([['code-removed:v:b'], 'not-compared']);
});

it('adding the file that the old side lacks breaks nothing', () => {
  const result = diff(
    tempFolder(sources({ ...standard(), vocabularies: {} })),
    tempFolder(sources(standard())),
  );

  expect(result.bump).toBe('patch');
});

it('a guide or a public file is compared too', () => {
  const [old, next] = [
    { 'content/en/a.mdx': 'One', 'public/b.txt': 'b' },
    { 'content/en/a.mdx': 'Two' },
  ].map((files) => tempFolder(sources(files)));

  expect(diff(old, next).changes).toMatchObject([
    { id: 'file-removed:t:public/b.txt' },
    { id: 'edited:t:content/en/a.mdx' },
  ]);
});

describe('releases', () => {
  const accepting = (description) => ({
    ...description,
    'breaking-changes.yaml': [{ change: 'code-removed:v:b', reason: 'Never <b>used</b>.' }],
  });

  async function committed() {
    const project = await releasedAs({ '0.1.0': standard() });
    commitAll(project);
    return project;
  }

  it('one that is removed blocks, whatever the reason, and cannot be issued again', async () => {
    const project = await committed();
    rmSync(join(project, 'releases'), { recursive: true });
    write(project, {
      'breaking-changes.yaml': [{ change: 'release-removed:0.1.0', reason: 'Oops.' }],
    });
    expect(diff('HEAD', undefined, { project }).changes).toMatchObject([
      { kind: 'release-removed', blocking: true },
    ]);

    commitAll(project);
    for (const [version, why] of [
      ['0.1.0', 'was released before'],
      ['0.0.9', 'is lower than'],
      ['0.1.1', 'would follow'],
    ]) {
      expect((await release(version, { project })).outcome.refused).toContain(why);
    }

    expect((await release('0.2.0', { project })).outcome).toHaveProperty('folder');
    expect(kindsOf(diff('HEAD', undefined, { project }), 'editorial')).toContain('release-added');
  });

  it('one that is altered blocks, also with fresh hashes', async () => {
    const project = await committed();
    replaceIn(project, 'releases/0.1.0/files/context.jsonld', '1.1', '1.0');
    expect(diff('HEAD', undefined, { project }).changes).toMatchObject([
      { kind: 'release-altered', blocking: true, file: 'releases/0.1.0/files/context.jsonld' },
    ]);

    const other = await releasedAs({ '0.1.0': standard(['a']) });
    cpSync(join(other, 'releases'), join(project, 'releases'), { recursive: true });
    commitAll(project);
    expect(idsOf(diff('HEAD~1', 'HEAD', { project }))).toEqual(['release-altered:0.1.0']);
  });

  it('a blocking change needs a reason, which is stored, shown and then spent', async () => {
    const project = await releasedAs({ '0.1.0': standard() }, standard(['a']));
    expect(termpress(['release', '0.2.0', '--project', project])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('give a reason for code-removed:v:b'),
    });
    expect(existsSync(join(project, 'releases/0.2.0'))).toBe(false);

    write(project, sources(accepting(standard(['a']))));
    commitAll(project);
    // It waits for the release, so later pull requests do not warn of it.
    expect(diff('HEAD', undefined, { project }).warnings).toBeUndefined();
    await release('0.2.0', { project });
    expect(diff('0.1.0', '0.2.0', { project }).changes[0]).toMatchObject({
      acknowledged: 'Never <b>used</b>.',
      blocking: false,
    });
    expect(diff('v0.2.0', undefined, { project })).toMatchObject({
      changes: [],
      warnings: [{ code: 'unused-acknowledgement' }],
    });
    expect(read(await built(project), 'versions/index.html')).toContain(
      'Never &lt;b&gt;used&lt;/b&gt;.',
    );
  });

  it("the settings keep their comments, and a profile's files are frozen", async () => {
    const project = tempFolder(
      sources({
        ...standard(),
        'vocab/profiles/p.yaml': { id: 'p', concepts: { Person: { required: ['kind'] } } },
      }),
    );
    const settings = (version) =>
      `# Top\nname: Test # Title\n\n# Above\nversion: ${version} # Beside\nid: t\nbase_uri: ${BASE}\n# End\n`;

    write(project, { 'termpress.yaml': settings('0.0.1') });
    await release('1.0.0', { project });
    expect(read(project, 'termpress.yaml')).toBe(settings('1.0.0'));

    const frozen = join(await built(project, '--no-site'), 'v/1.0.0/profiles/p');
    const schema = readJson(frozen, 'schemas/Person.schema.json');
    expect(schema.$id).toBe(`${BASE}v/1.0.0/profiles/p/schemas/Person.schema.json`);
    const violations = rdfJudge(readJson(frozen, 'context.jsonld'), read(frozen, 't.shacl.ttl'));
    expect([schemaJudge(schema)({}), schemaJudge(schema)({ kind: 'a' })]).toEqual([false, true]);
    expect([
      (await violations({}, 'Person')).length,
      (await violations({ kind: 'a' }, 'Person')).length,
    ]).toEqual([1, 0]);
  });

  it('a patch cannot take a term out of the context of its series', async () => {
    const before = { concepts: { A: { properties: [{ id: 'title' }] } } };
    const project = await releasedAs(
      { '0.1.0': before },
      { concepts: { ...before.concepts, B: { properties: [{ id: 'title' }] } } },
    );

    expect((await release('0.1.1', { project })).outcome.refused).toContain(
      'context term is no longer published: title',
    );
  });
});

it('an acknowledgement that matches nothing is a warning at its line', () => {
  const files = {
    'breaking-changes.yaml':
      '- change: "code-removed:vocabulary:v:b"\n  reason: A.\n- change: "code-removed:v:c"\n  reason: B.\n',
  };

  expect(
    diffProjects(compile(standard()), compile({ ...standard(['a']), ...files })),
  ).toMatchObject({
    changes: [{ acknowledged: 'A.' }],
    warnings: [{ code: 'unused-acknowledgement', line: 3 }],
  });
});

it('the summary stays under 1 MiB, and says what it leaves out', () => {
  const codes = Array.from({ length: 8000 }, (_, index) => `code-${index}`);
  const summary = reviewMarkdown(
    diffProjects(compile(standard(codes)), compile(standard(codes.slice(0, 1)))),
  );

  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toMatch(/7,?999 changes[^]*more did not fit here/);
});

it('the Review workflow compares with the first parent of the merge', () => {
  const project = tempFolder(sources(standard()));
  commitAll(project);
  git(project, 'checkout', '-qb', 'proposal');
  write(project, { 'concepts/New.yaml': 'id: New\n' });
  commitAll(project);
  git(project, 'checkout', '-q', 'main');
  write(project, sources(standard(['a'])));
  commitAll(project);
  git(project, 'merge', '-q', '--no-ff', '-m', 'Merge', 'proposal');

  for (const folder of ['.github', 'starter/_github']) {
    const { BASE: base } = editable(read(ROOT, folder, 'workflows/review.yml')).toJS().jobs.review
      .env;

    expect(diff(base, undefined, { project }).changes).toMatchObject([{ id: 'added:New' }]);
  }
});
