import { expect, it } from 'vitest';
import { readGuides } from '../../../src/site/read-guides.ts';
import { compile, sources, tempFolder } from '../../support/projects.ts';

function guidesWith(orders) {
  const files = Object.entries(orders).map(([name, order]) => [
    `content/${name}.md`,
    `---\ntitle: ${name}\n${order}\n---\nText.`,
  ]);
  const project = tempFolder(sources(Object.fromEntries(files)));
  const faults = [];
  const guides = readGuides(project, compile({}).model, (code) => faults.push(code));
  return { slugs: guides.map(({ slug }) => slug), faults };
}

it('puts guides in their order, and those without one last', () =>
  expect(guidesWith({ a: '', b: 'order: 2', c: 'order: 0', d: 'order: -1' })).toEqual({
    slugs: ['d', 'c', 'b', 'a'],
    faults: [],
  }));

it('refuses an order that is no number', () =>
  expect(guidesWith({ a: 'order: first' }).faults).toEqual(['bad-guide']));
