import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { follow } from '../support/manual.ts';
import { allFiles, commitAll, git, read, ROOT, tempFolder, write } from '../support/projects.ts';

// What a user has: none of this checkout's binaries or npm settings.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const plainEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|config_local_prefix|config_allow_scripts)|VITE|NODE_ENV$|NODE_PATH$)/.test(
          name,
        ),
    ),
  ),
  PATH,
};

function nodeFolder(major) {
  const binary = execFileSync(
    'npm',
    ['exec', '--yes', `--package=node@${major}`, '--', 'node', '-p', 'process.execPath'],
    { cwd: tempFolder(), env: plainEnv, encoding: 'utf8' },
  );
  return dirname(binary.trim());
}

const repository = tempFolder();
for (const path of git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
  '\0',
)) {
  if (path && existsSync(join(ROOT, path))) {
    cpSync(join(ROOT, path), join(repository, path));
  }
}

commitAll(repository);
const packed = tempFolder();
const tarball = join(
  packed,
  execFileSync('npm', ['pack', '--silent', '--pack-destination', packed], {
    cwd: ROOT,
    encoding: 'utf8',
  })
    .trim()
    .split('\n')
    .at(-1),
);

/** Runs the steps of a project's workflows, and gives the summary of the review. */
function runWorkflows(cwd, userEnv) {
  const summary = join(tempFolder(), 'summary.md');
  const env = { ...userEnv, BASE: 'HEAD^1', GITHUB_STEP_SUMMARY: summary };
  for (const name of ['review', 'pages']) {
    const [{ steps }] = Object.values(parse(read(cwd, `.github/workflows/${name}.yml`)).jobs);
    for (const { run } of steps.filter((step) => step.run)) {
      const { status, stdout, stderr } = spawnSync('bash', ['-e', '-c', run], {
        cwd,
        env,
        encoding: 'utf8',
      });

      expect(status, run + stdout + stderr).toBe(0);
    }
  }

  return read(summary);
}

const PROGRAM = `import { build, dataFromPath, loadModel, validateData, type Validation } from 'termpress';
const result: Validation = await validateData(await dataFromPath('visits.csv'), loadModel('x'), { concept: 'Visit' });
// @ts-expect-error The types must be real ones.
const wrong: string = result.invalid;
console.log(wrong, (await build('x', { out: 'site' })).pages > 10);
`;

describe.each([20, 24])('on Node %i', (major) => {
  const env = { ...plainEnv, PATH: nodeFolder(major) + delimiter + PATH };

  it.each([
    ['the tarball', tarball],
    ['a git URL', `git+${pathToFileURL(repository)}`],
  ])('%s installs and works', (_name, source) => {
    const cwd = tempFolder({
      'package.json': '{"type": "module"}',
      'visits.csv': 'Outcome\nTreated\nlost\n',
    });
    const run = (status, command, ...args) => {
      const result = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
      expect(result.status, result.stdout + result.stderr).toBe(status);
      return result;
    };

    expect(run(0, 'node', '--version').stdout).toMatch(`v${major}.`);
    run(0, 'npm', 'install', '--prefer-offline', '--no-audit', source);
    expect(existsSync(join(cwd, 'node_modules/.bin/node'))).toBe(false);
    expect(
      allFiles(join(cwd, 'node_modules/termpress')).filter(
        (path) =>
          !/^(bin|lib|starter|node_modules)\/|^(package\.json|README\.md|LICENSE.*)$/.test(path),
      ),
    ).toEqual([]);

    expect(run(0, 'npx', 'termpress', 'init', 'x').stderr).toMatch(
      major === 20 ? /^termpress: Node 20.* too old.*\n$/ : /^$/,
    );
    run(0, 'npx', 'termpress', 'build', 'x');
    expect(allFiles(join(cwd, 'dist'))).toEqual(
      expect.arrayContaining([
        'Visit/index.html',
        'guides/getting-started/index.html',
        'pagefind/pagefind.js',
        'Visit-template.xlsx',
      ]),
    );
    expect(
      run(1, 'npx', 'termpress', 'validate', 'visits.csv', '--project', 'x', '--concept', 'Visit')
        .stdout,
    ).toContain('2 records, 1 invalid');

    write(cwd, { 'program.ts': PROGRAM });
    run(
      0,
      process.execPath,
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'program.ts',
    );
    expect(run(0, 'node', 'program.js').stdout).toBe('1 true\n');
  });
});

it('the tutorial works from its first line, on Node 20', async () => {
  const { folder } = await follow('docs/tutorial.md', {
    address: `git+${pathToFileURL(repository)}`,
    env: {
      ...plainEnv,
      PATH: nodeFolder(20) + delimiter + PATH,
      npm_config_prefer_offline: 'true',
      npm_config_audit: 'false',
    },
  });

  runWorkflows(folder, plainEnv);
  expect(allFiles(join(folder, 'dist'))).toContain('Patient/index.html');
});

it("a new project's workflows run, step by step, on the copy that wrote them", () => {
  const tools = tempFolder({ 'package.json': '{}' });
  const cwd = join(tools, 'terms');
  const env = {
    ...plainEnv,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };

  execFileSync('npm', ['install', tarball], { cwd: tools, env });
  execFileSync('npm', ['exec', '--no', '--', 'termpress', 'init', 'terms'], { cwd: tools, env });
  rmSync(join(tools, 'node_modules'), { recursive: true });
  commitAll(cwd);
  write(cwd, { 'concepts/referral.yaml': 'id: Referral' });
  commitAll(cwd);

  expect(runWorkflows(cwd, env)).toContain('Referral');
  expect(allFiles(join(cwd, 'dist'))).toContain('Referral/index.html');
});
