import { expect, it } from 'vitest';
import { check } from '../../../src/index.ts';
import { contrastOf } from '../../../src/site/colours.ts';
import { sources, tempFolder } from '../../support/projects.ts';

const diagnosticsWith = async (site) =>
  (await check(tempFolder(sources({ settings: { site }, 'public/logo.svg': '<svg/>' }))))
    .diagnostics;

it("measures contrast by WCAG's formula", () => {
  expect(contrastOf('#000', '#fff')).toBeCloseTo(21);
  expect(contrastOf('#ffffff', '#767676')).toBeCloseTo(4.54, 2);
});

it.each([
  ['accent', '#ffcc00'],
  ['dark_accent', '#003'],
])('warns of a faint %s, and names a shade that passes', async (key, colour) => {
  const diagnostics = await diagnosticsWith({ [key]: colour });

  expect(diagnostics).toMatchObject([{ code: 'low-contrast', severity: 'warning' }]);
  expect(await diagnosticsWith({ [key]: /#\w{6}/.exec(diagnostics[0].hint)[0] })).toEqual([]);
});

it.each([
  [{ logo: 'public/logo.svg' }, 'dangling-reference'],
  [{ css: ['../termpress.yaml'] }, 'dangling-reference'],
  [{ accent: 'red}</style>' }, 'wrong-value'],
  [{ links: [{ label: 'A', url: 'javascript:alert(1)' }] }, 'wrong-value'],
])('refuses %j', async (site, code) => {
  expect(await diagnosticsWith(site)).toMatchObject([{ code, file: 'termpress.yaml' }]);
});
