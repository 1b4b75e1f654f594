import fc from 'fast-check';
import jsonld from 'jsonld';
import { expect, it } from 'vitest';
import { vctOf } from '../../../src/emit/credentials.ts';
import { publishedConcepts } from '../../../src/emit/published-terms.ts';
import { profileModel } from '../../../src/model/resolve.ts';
import { artifactPaths } from '../../../src/model/urls.ts';
import { partsArbitrary, recordArbitrary, SEED } from '../../support/arbitraries.ts';
import { diffProjects } from '../../support/changed-project.ts';
import { editedPairs } from '../../support/edited-projects.ts';
import { canonical, graphOf, offline, schemaJudge } from '../../support/judges.ts';
import { compile, filesOf } from '../../support/projects.ts';

const RDF_OPTIONS = {
  base: 'https://data.example.org/',
  safe: false,
  canonizeOptions: { maxWorkFactor: 5 },
};
const contextPaths = ({ paths }) => paths.filter((path) => /^ctx\/|\/context\./.test(path));

function namesIn(files) {
  const subjects = graphOf(files.text('v/draft/t.ttl')).getSubjects();
  return [
    ...files.paths,
    ...subjects.filter(({ termType }) => termType === 'NamedNode').map(({ value }) => value),
    ...files.text('v/draft/t.d.ts').match(/^export \w+ \w+/gm),
  ];
}

/** What jsonld.js makes of each term of a context. */
async function termsIn(document) {
  const active = await jsonld.processContext(
    await jsonld.processContext(null, null),
    document,
    offline(),
  );
  return [...active.mappings]
    .filter(([, definition]) => definition)
    .map(([term, definition]) => `${term} ${definition['@id']} ${definition['@type']}`);
}

/** Each schema of a model, with the context that goes with it and records to try. */
function* trialsFor(model, seed) {
  const recordsOf = (concept) => fc.sample(recordArbitrary(concept), { seed, numRuns: 5 });
  for (const edition of [
    model,
    ...[...model.profiles.keys()].map((id) => profileModel(model, id)),
  ]) {
    const paths = artifactPaths(edition);
    for (const concept of publishedConcepts(edition)) {
      yield {
        schema: paths.schema(concept),
        context: paths.context('fallback'),
        concept,
        records: recordsOf(concept),
      };
    }
  }

  for (const credential of model.credentials.values()) {
    const wrapped = (credentialSubject) => ({ vct: vctOf(model, credential), credentialSubject });
    yield {
      schema: artifactPaths(model).credentialSchema(credential),
      records: recordsOf(credential.subject).map(wrapped),
    };
  }
}

async function expectNothingFails(model, [old, next], seed, seen) {
  expect(namesIn(next)).toEqual(expect.arrayContaining(namesIn(old)));
  for (const path of contextPaths(old)) {
    expect(await termsIn(next.json(path))).toEqual(
      expect.arrayContaining(await termsIn(old.json(path))),
    );
  }

  for (const { schema, context, concept, records } of trialsFor(model, seed)) {
    const isUnchanged = [schema, context ?? schema].every(
      (path) => old.text(path) === next.text(path),
    );
    const [wasValid, isValid] = isUnchanged
      ? []
      : [old, next].map((files) => schemaJudge(files.json(schema)));

    for (const record of isUnchanged ? [] : records.filter((one) => wasValid(one))) {
      seen.records++;
      expect(isValid(record), `${schema} ${JSON.stringify(record)}`).toBe(true);
      const graphIn = (files) =>
        canonical(
          { ...files.json(context), [concept.typeKey]: concept.name, ...record },
          RDF_OPTIONS,
        );
      if (context) {
        expect(await graphIn(next), JSON.stringify(record)).toBe(await graphIn(old));
      }
    }
  }
}

it('no edit is called less than breaking while a record, path, IRI or context term fails', async () => {
  const seen = { harmless: new Set(), breaking: 0, records: 0 };
  await fc.assert(
    fc.asyncProperty(partsArbitrary, fc.gen(), fc.nat(), async (parts, generate, seed) => {
      for (const { kind, before, after } of editedPairs(parts, generate).filter(
        (pair) => pair.before !== pair.after,
      )) {
        const projects = [before, after].map(compile);
        const { bump } = diffProjects(...projects);
        if (bump === 'major') {
          seen.breaking++;
          continue;
        }

        seen.harmless.add(kind);
        const files = projects.map(({ model }) => filesOf(model));
        await expectNothingFails(projects[0].model, files, seed, seen).catch((cause) => {
          throw new Error(`${kind}\n${JSON.stringify(before)}\n${JSON.stringify(after)}`, {
            cause,
          });
        });
      }
    }),
    {
      seed: Number(process.env.SEED ?? SEED),
      numRuns: Number(process.env.RUNS ?? 8),
      endOnFailure: true,
    },
  );
  expect(seen.harmless.size).toBeGreaterThan(9);
  expect(seen.breaking).toBeGreaterThan(15);
  expect(seen.records).toBeGreaterThan(100);
});
