import { join } from 'node:path';
import { expect, it } from 'vitest';
import { diff, loadModel } from '../../src/index.ts';
import { crawl } from '../support/crawl.ts';
import { built, CORPUS, readJson, SHARED } from '../support/projects.ts';

const SOURCES = join(SHARED, 'corpora/publicschema-linkml/schema');
const model = loadModel(SOURCES);

it('has the published IRIs, and no other terms', () => {
  const published = readJson(CORPUS, '../published-iris.json');
  for (const kind of ['concepts', 'properties', 'vocabularies']) {
    expect([...model[kind].values()].map(({ iri }) => iri).sort()).toEqual(
      Object.values(published[kind]).sort(),
    );
  }
});

it('has its codes, languages, references, credentials and mappings', () => {
  const total = (count) =>
    [...model.vocabularies.values()].reduce((sum, vocabulary) => sum + count(vocabulary), 0);

  expect([
    total(({ codes }) => codes.size),
    total(({ mappings }) => mappings.length),
    model.references.length,
    model.credentials.size,
  ]).toEqual([10_202, 85, 126, 3]);
  expect(model.concepts.get('sp/Enrollment').label).toEqual({
    en: 'Enrollment',
    fr: 'Inscription',
    es: 'Inscripción',
  });
});

it('differs from the older sources only in what it says of other standards', () => {
  const { bump, changes } = diff(CORPUS, SOURCES);
  expect([bump, [...new Set(changes.map(({ id }) => id.split(':').at(-1)))].sort()]).toEqual([
    'patch',
    ['external_equivalents', 'systems,matchings', 'values'],
  ]);
});

it('builds with its site, in which no link is dead', async () => {
  const { dead, reached } = crawl(await built(SOURCES), 'https://publicschema.org/');
  expect([dead, reached.has('es/crvs/Person/index.html')]).toEqual([[], true]);
});
