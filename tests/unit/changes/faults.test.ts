import { join } from 'node:path';
import { expect, it } from 'vitest';
import { diff } from '../../../src/changes/diff.ts';
import { loadModel } from '../../../src/model/project.ts';
import { kindsOf } from '../../support/changed-project.ts';
import { convert } from '../../support/data.ts';
import { read, ROOT, termpress } from '../../support/projects.ts';

const FAULTS = join(ROOT, 'tests/fixtures/faults/changes');
const sidesOf = (name) => ['old', 'new'].map((side) => join(FAULTS, name, side));
const diffOf = (name) => diff(...sidesOf(name));
const blockingIds = ({ changes }) => changes.filter(({ blocking }) => blocking).map(({ id }) => id);

const conversionsOf = (name) =>
  Promise.all(
    sidesOf(name).map((side) =>
      convert(loadModel(side), 'data.csv', read(FAULTS, name, 'data.csv'), { concept: 'Person' }),
    ),
  );

it('a break in the draft parts of a normative concept blocks', () => {
  const result = diffOf('normative-concept-draft-parts');
  expect(blockingIds(result)).toEqual([
    'now-required:Address:city',
    'type-changed:age:date',
    'code-removed:sexes:f',
  ]);
  expect(result.changes[0]).toMatchObject({
    reaches: ['Address', 'Person'],
    stableTerm: 'concept Person',
  });
  expect(termpress(['diff', ...sidesOf('normative-concept-draft-parts')]).status).toBe(1);
});

it('a context term that gets another IRI is breaking', () =>
  expect(blockingIds(diffOf('context-term-repointed'))).toEqual([
    'context-term-changed:Card:enrollment',
  ]));

it('swapped standard codes are breaking, since the same table gives the other sex', async () => {
  expect(
    (await conversionsOf('code-meaning-editorial')).map(({ output }) => output[0].sex),
  ).toEqual(['f', 'm']);
  expect(blockingIds(diffOf('code-meaning-editorial'))).toEqual(['spelling-changed:sexes:1,2']);
});

it('files and an IRI that vanish, and a range that changes, are breaking', () => {
  const result = diffOf('published-files-vanish');
  expect(kindsOf(result)).toEqual([
    'range-changed',
    'iri-removed',
    'file-removed',
    'mapping-changed',
  ]);
  expect(blockingIds(result)).toHaveLength(4);
});

it('a new label affects the tables that use the old one', async () => {
  expect((await conversionsOf('table-meaning')).map(({ invalid }) => invalid)).toEqual([0, 1]);
  expect(diffOf('table-meaning').changes[0]).toMatchObject({
    impact: 'breaking',
    message: expect.stringMatching(/tables that use an old label.*"Female"/),
  });
});

it('one acknowledgement accepts one change', () =>
  expect(diffOf('ack-id-collision').changes).toMatchObject([
    { id: 'maturity-lowered:gender:draft', blocking: false },
    { id: 'maturity-lowered:vocabulary:gender:draft', blocking: true },
  ]));

it('the pull request that repairs the base passes review, with a warning', () => {
  expect(diffOf('diff-old-side-invalid')).toMatchObject({
    changes: [{ kind: 'repaired' }],
    warnings: [{ code: 'not-compared', file: 'vocab/v.yaml', line: 4 }],
  });
  expect(termpress(['diff', ...sidesOf('diff-old-side-invalid')]).status).toBe(0);
});
