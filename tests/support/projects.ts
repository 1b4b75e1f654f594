import { spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';
import { stringify } from 'yaml';
import { artifactsOf } from '../../src/emit/artifacts.ts';
import { loadModel, projectFrom } from '../../src/model/project.ts';
import { resolveModel } from '../../src/model/resolve.ts';
import { writeInto } from '../../src/source/files.ts';
import { listFiles } from '../../src/source/folder.ts';
import { sha256 } from '../../src/source/hash.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SHARED = join(ROOT, '../shared');
export const CORPUS = join(SHARED, 'corpora/publicschema/schema');
export const BASE = 'https://t.example.org/';

export const SETTINGS = {
  id: 't',
  name: 'Test',
  base_uri: BASE,
  version: '0.1.0',
  languages: ['en'],
  license: 'CC-BY-4.0',
};

const bytesOf = (content) =>
  content instanceof Uint8Array
    ? content
    : Buffer.from(typeof content === 'string' ? content : stringify(content));

/** Source files from terms by id, with any other files by path. */
export function sources({
  concepts = {},
  properties = {},
  vocabularies = {},
  settings = {},
  ...files
} = {}) {
  const terms = (folder, byKey) =>
    Object.entries(byKey).map(([key, term]) => {
      const [id, domain] = key.split('/').reverse();
      return [
        `${folder}/${key}.yaml`,
        {
          id,
          domain,
          ...(Array.isArray(term)
            ? { values: term.map((code) => (code.code ? code : { code })) }
            : term),
        },
      ];
    });
  return {
    'termpress.yaml': { ...SETTINGS, ...settings },
    ...Object.fromEntries([
      ...terms('concepts', concepts),
      ...terms('concepts/properties', properties),
      ...terms('vocab', vocabularies),
    ]),
    ...files,
  };
}

export const compile = (description) =>
  projectFrom({
    files: new Map(
      Object.entries(sources(description)).map(([path, content]) => [path, bytesOf(content)]),
    ),
    diagnostics: [],
  });

export const errorsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === 'error');

export function modelOf(description) {
  const project = compile(description);
  expect(errorsOf(project)).toEqual([]);
  return project.model;
}

/** Reads a model's artifacts by path, as a build would write them. */
export function filesOf(model) {
  const artifacts = new Map(artifactsOf(model).map((artifact) => [artifact.path, artifact]));

  function text(path) {
    const content = artifacts.get(path).render();
    return path.endsWith('.json') ? Buffer.from(content).toString() : content;
  }

  return { paths: [...artifacts.keys()], text, json: (path) => JSON.parse(text(path)) };
}

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function tempFolder(files = {}, parent = tmpdir()) {
  const folder = realpathSync(mkdtempSync(join(parent, 'termpress test ')));
  folders.push(folder);
  write(folder, files);
  return folder;
}

export const write = (folder, files) =>
  Object.entries(files).forEach(([path, content]) => writeInto(folder, path, bytesOf(content)));

export const read = (...path) => readFileSync(join(...path), 'utf8');

export const replaceIn = (folder, path, from, to) =>
  write(folder, { [path]: read(folder, path).replace(from, to) });

export const readJson = (...path) => JSON.parse(read(...path));
export const allFiles = (folder) => listFiles(folder, '', (name) => name === '.git');

export const snapshot = (folder) =>
  Object.fromEntries(
    allFiles(folder).map((path) => [path, sha256(readFileSync(join(folder, path)))]),
  );

/**
 * The bundled vocabulary without what only warns, for tests that list a small record's findings.
 */
export function bundledWithoutWarnings() {
  const { source } = loadModel(ROOT);
  const concept = source.concept.map(({ file, data }) => ({
    file,
    data: {
      ...data,
      recommended: [],
      rules: data.rules?.filter(({ severity }) => severity !== 'warning'),
    },
  }));
  return resolveModel({ ...source, concept });
}

export function bundledCopy() {
  const folder = tempFolder();
  for (const name of ['termpress.yaml', 'concepts', 'vocab', 'content', 'public']) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }

  return folder;
}

// Astro and Vite behave differently when they find themselves in a test run.
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(VITEST.*|NODE_ENV|BASE_URL|MODE|DEV|PROD|SSR)$/.test(name),
  ),
);

export const BIN = join(ROOT, 'bin/termpress.js');

export const termpress = (args, options = {}) =>
  spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', maxBuffer: 1 << 28, ...options });

export function startTermpress(args, options = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { env: USER_ENV, ...options });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => (output[name] += chunk));
  }

  return {
    child,
    output,
    ended: new Promise((done) => child.on('close', (status) => done({ status, ...output }))),
  };
}

/** Builds a project into a new folder. */
export async function built(project, ...flags) {
  const out = join(tempFolder(), 'out');
  const { status, stderr } = await startTermpress(['build', project, '--out', out, ...flags]).ended;
  expect(status, stderr).toBe(0);
  return out;
}

export function git(folder, ...args) {
  const result = spawnSync(
    'git',
    [
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.org',
      '-c',
      'init.defaultBranch=main',
      ...args,
    ],
    { cwd: folder, encoding: 'utf8' },
  );

  expect(result.status, result.stderr).toBe(0);
  return result.stdout;
}

export function commitAll(folder) {
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'Change'],
  ]) {
    git(folder, ...args);
  }
}
