import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Fhir } from 'fhir';
import { canonize } from 'rdf-canonize';
import { describe, expect, it } from 'vitest';
import { loadModel } from '../../src/index.ts';
import { sha256 } from '../../src/source/hash.ts';
import { crawl } from '../support/crawl.ts';
import { validate } from '../support/data.ts';
import { canonical, graphOf, nquads, rdfJudge, schemaJudge } from '../support/judges.ts';
import {
  allFiles,
  built,
  CORPUS,
  read,
  readJson,
  ROOT,
  SHARED,
  tempFolder,
} from '../support/projects.ts';

const out = await built(CORPUS);
const model = loadModel(CORPUS);
const { artifacts } = readJson(out, 'manifest.json');
const paths = (pattern) => artifacts.map(({ path }) => path).filter((path) => pattern.test(path));
const { cases } = readJson(SHARED, 'cases/records.json');

describe('the model', () => {
  const [published, ours, shape] = [
    readJson(CORPUS, '../published-iris.json'),
    readJson(out, 'vocabulary.json'),
    readJson(CORPUS, '../vocabulary-json-shape.json'),
  ];

  it.each([
    ['concepts', 59],
    ['properties', 391],
    ['vocabularies', 115],
  ])('has the published IRIs of the %s, and a page for each in three languages', (kind, count) => {
    expect(
      Object.fromEntries(Object.entries(ours[kind]).map(([key, { uri }]) => [key, uri])),
    ).toEqual(published[kind]);
    expect(Object.keys(ours[kind])).toHaveLength(count);
    for (const { page } of Object.values(ours[kind])) {
      for (const prefix of ['', 'fr', 'es']) {
        expect(existsSync(join(out, prefix, page, 'index.html')), prefix + page).toBe(true);
      }
    }
  });

  it("is a superset of PublicSchema's vocabulary.json", () => {
    expect(Object.keys(ours)).toEqual(expect.arrayContaining(shape.top));
    for (const kind of ['concepts', 'properties', 'vocabularies', 'bibliography']) {
      for (const entry of Object.values(ours[kind])) {
        expect(Object.keys(entry)).toEqual(expect.arrayContaining(shape[kind]));
      }
    }

    expect(Object.keys(ours.vocabularies.literacy.values[0])).toEqual(
      expect.arrayContaining(shape.vocabulary_values),
    );
    const trimmed = (value) =>
      JSON.parse(
        JSON.stringify(value, (key, item) => {
          if (key === 'subtypes') {
            return item.toSorted();
          }

          return /^(en|fr|es)$/.test(key) ? item.trim() : item;
        }),
      );

    for (const [kind, entries] of Object.entries(shape.sample)) {
      expect(trimmed(ours[kind])).toMatchObject(trimmed(entries));
    }
  });
});

describe('the test records', () => {
  const shacl = rdfJudge(
    readJson(out, 'ctx/draft.jsonld'),
    read(out, 'v/draft/publicschema.shacl.ttl'),
  );

  it.each(cases)('$name', async ({ concept, record, valid, rdf }) => {
    const schema = readJson(out, `schemas/${concept}.schema.json`);
    const { invalid } = await validate(model, 'a.json', JSON.stringify(record), { concept });
    expect([
      schemaJudge(schema)(record),
      schemaJudge(schema, false)(record),
      invalid === 0,
    ]).toEqual([valid, valid, valid]);
    if (rdf) {
      expect((await shacl(record, model.concepts.get(concept).name)).length === 0).toBe(valid);
    }
  });

  it("get the same verdicts from Python's jsonschema", () => {
    const script =
      'import json,sys,jsonschema\nprint(json.dumps([jsonschema.Draft202012Validator(json.load(open(f"schemas/{c[\'concept\']}.schema.json"))).is_valid(c["record"]) for c in json.load(sys.stdin)]))';
    const { stdout, stderr } = spawnSync('/usr/bin/python3', ['-c', script], {
      cwd: out,
      input: JSON.stringify(cases),
      encoding: 'utf8',
    });

    expect(JSON.parse(stdout || JSON.stringify(stderr))).toEqual(cases.map(({ valid }) => valid));
  });

  it('compile against the TypeScript declarations, where a wrong code does not', () => {
    const typed = ({ concept, record }, index) =>
      `export const record${index}: terms.${model.concepts.get(concept).id} = ${JSON.stringify(record)};\n`;
    const program = (records) =>
      `import type * as terms from './terms.js';\n${records.map(typed).join('')}`;
    const cwd = tempFolder({
      'terms.d.ts': read(out, 'v/draft/publicschema.d.ts'),
      'valid.ts': program(cases.filter(({ valid }) => valid)),
      'wrong.ts': program([{ concept: 'Person', record: { gender: 'F' } }]),
    });
    const tsc = (file) =>
      spawnSync(
        process.execPath,
        [join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--noEmit', file],
        {
          cwd,
          encoding: 'utf8',
        },
      ).stdout;

    expect([tsc('valid.ts'), tsc('wrong.ts')]).toEqual([
      '',
      expect.stringMatching(/"F".*GenderTypeCode/),
    ]);
  });

  it.each(allFiles(join(CORPUS, '../examples')))('%s gets its verdict', (name) => {
    const payload = readJson(CORPUS, '../examples', name);
    const accepts = schemaJudge(readJson(out, `${new URL(payload.vct).pathname}.schema.json`));
    accepts(payload);
    // These two give an Enrollment a start_date, which the corpus does not declare for it.
    const faults = name.startsWith('enrollment')
      ? [
          {
            instancePath: '/credentialSubject/enrollment',
            params: { additionalProperty: 'start_date' },
          },
        ]
      : [];

    expect(accepts.errors ?? []).toMatchObject(faults);
  });
});

describe('the artifacts', () => {
  it('match the manifest, and are the same in a second build', async () => {
    for (const { path, bytes, sha256: hash } of artifacts) {
      const content = readFileSync(join(out, path));
      expect([content.length, sha256(content)], path).toEqual([bytes, hash]);
    }

    expect(read(await built(CORPUS, '--no-site'), 'manifest.json')).toBe(
      read(out, 'manifest.json'),
    );
  });

  it('have no two paths that differ only by case', () => {
    const files = allFiles(out);
    expect(new Set(files.map((path) => path.toLowerCase())).size).toBe(files.length);
  });

  it('every schema compiles in strict mode', () => {
    for (const path of paths(/^schemas\/.*\.schema\.json$/)) {
      expect(schemaJudge(readJson(out, path))(7), path).toBe(false);
    }
  });

  it('every RDF file parses', async () => {
    for (const path of paths(/\.ttl$/)) {
      expect(graphOf(read(out, path)).size, path).toBeGreaterThan(0);
    }

    for (const path of paths(/^(?!ctx\/|v\/).*\.jsonld$/)) {
      expect(graphOf(await nquads(readJson(out, path))).size, path).toBeGreaterThan(0);
    }
  });

  it('the whole JSON-LD and Turtle are one graph', async () => {
    const fromTurtle = await canonize([...graphOf(read(out, 'v/draft/publicschema.ttl'))], {
      algorithm: 'RDFC-1.0',
    });

    expect(sha256(await canonical(readJson(out, 'v/draft/publicschema.jsonld')))).toBe(
      sha256(fromTurtle),
    );
  });

  it('every FHIR file is valid R4', () => {
    const fhir = new Fhir();
    for (const path of paths(/\.(CodeSystem|ValueSet|ConceptMap)\.json$/)) {
      expect(
        fhir
          .validate(readJson(out, path), { errorOnUnexpected: true })
          .messages.filter(({ severity }) => severity === 'error'),
        path,
      ).toEqual([]);
    }
  });
});

it('the site has no dead link, and links every artifact', () => {
  const { dead, reached } = crawl(out, 'https://publicschema.org/');
  expect(dead).toEqual([]);
  expect(paths(/./).filter((path) => !reached.has(path))).toEqual([]);
});
