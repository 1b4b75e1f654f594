// npm run bench [-- build forms dev rows workbook linkml tenfold]. docs/performance.md has the
// method and the figures.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureEdits } from './bench/dev.ts';
import { writeRows, writeTenfold, writeWideSchema, writeWithRules } from './bench/inputs.ts';
import { measure, median, type Run } from './bench/measure.ts';

const CORPUS = '../shared/corpora/publicschema/schema';
const LINKML_CORPUS = '../shared/corpora/publicschema-linkml/schema';
const NMDC = '../shared/corpora/nmdc';
const NODE = process.execPath;
const COMMAND = ['npm', 'run', '-s', 'termpress', '--'];
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const ROWS = 1_000_000;
const UNIT = `import { readdirSync, readFileSync } from 'node:fs'; import { parseDocument } from 'yaml';
  for (const file of readdirSync('${CORPUS}', { recursive: true })) if (file.endsWith('.yaml')) parseDocument(readFileSync('${CORPUS}/' + file, 'utf8')).toJS();`;
const PAPAPARSE =
  "require('papaparse').parse(require('fs').createReadStream(process.argv[1], 'utf8'), { header: true, step() {} })";

const wanted = (part: string): boolean => process.argv.length === 2 || process.argv.includes(part);
const scratch = mkdtempSync(join(tmpdir(), 'termpress-bench-'));
const out = join(scratch, 'out');
const rows = join(scratch, 'rows.csv');
const fewerRows = join(scratch, 'fewer.csv');
const noRows = join(scratch, 'none.csv');
const workbook = join(scratch, 'fewer.xlsx');
const withRules = join(scratch, 'with-rules');

function fresh(args: string[]): Promise<Run> {
  rmSync(out, { recursive: true, force: true });
  // Otherwise the kernel would do the last command's disk work during this one.
  execFileSync('sync');
  return measure(args);
}

const build = (project: string, ...flags: string[]): string[] => [
  ...COMMAND,
  'build',
  project,
  '--out',
  out,
  '--timings',
  ...flags,
];
/** These are compared with papaparse, which runs without npm too. */
const onRows = (command: string, file: string, project: string, ...flags: string[]): string[] => [
  NODE,
  'bin/termpress.js',
  command,
  file,
  '--project',
  project,
  '--concept',
  'Person',
  ...flags,
];

try {
  if (wanted('rows')) {
    writeRows(rows, ROWS);
    writeWithRules(CORPUS, withRules);
  }

  if (wanted('workbook')) {
    writeRows(fewerRows, ROWS / 10);
    writeRows(noRows, 0);
  }
  if (wanted('linkml')) {
    writeWideSchema(join(scratch, 'wide.yaml'));
  }

  const commands: Record<string, string[]> = {
    unit: [NODE, '--input-type=module', '-e', UNIT],
    ...(wanted('build') && {
      check: [...COMMAND, 'check', CORPUS],
      'build --no-site': build(CORPUS, '--no-site'),
    }),
    ...((wanted('build') || wanted('tenfold')) && { build: build(CORPUS) }),
    ...(wanted('forms') && {
      'LinkML form, check': [...COMMAND, 'check', LINKML_CORPUS],
      'LinkML form, --no-site': build(LINKML_CORPUS, '--no-site'),
      'LinkML form, build': build(LINKML_CORPUS),
      'bundled, check': [...COMMAND, 'check'],
    }),
    ...(wanted('linkml') && {
      'NMDC, check': [...COMMAND, 'check', `${NMDC}/schema/nmdc.yaml`],
      'NMDC, one file': [
        ...COMMAND,
        'validate',
        `${NMDC}/valid/Database-biosamples-1.yaml`,
        '--project',
        `${NMDC}/schema/nmdc.yaml`,
      ],
      'wide schema': build(join(scratch, 'wide.yaml'), '--no-site'),
    }),
    ...(wanted('workbook') && {
      'workbook, write': onRows('convert', fewerRows, CORPUS, '--to', 'xlsx', '--out', workbook),
      'workbook, validate': onRows('validate', workbook, CORPUS),
      'same rows as CSV': onRows('validate', fewerRows, CORPUS),
      'no rows': onRows('validate', noRows, CORPUS),
    }),
    ...(wanted('rows') && {
      papaparse: [NODE, '-e', PAPAPARSE, rows],
      validate: onRows('validate', rows, CORPUS),
      'validate, rules': onRows('validate', rows, withRules),
      convert: onRows('convert', rows, CORPUS, '--to', 'jsonl', '--out', out),
    }),
  };
  // Each round runs every command, so that a slow spell of the machine falls on the unit too.
  const runs = new Map(Object.keys(commands).map((name) => [name, [] as Run[]]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, args] of Object.entries(commands)) {
      runs.get(name)?.push(await fresh(args));
    }
  }

  const secondsOf = (name: string): number => median(runs.get(name) ?? []).seconds;

  function show(
    name: string,
    { seconds, mib, stderr }: Partial<Run> & { seconds: number },
    remark = '',
  ): void {
    console.log(
      `${name.padEnd(22)}${seconds.toFixed(2).padStart(8)} s${(seconds / secondsOf('unit')).toFixed(2).padStart(8)} units${mib ? `${mib.toFixed(0).padStart(7)} MiB` : ''}  ${remark}`,
    );
    for (const stage of stderr?.match(/^[a-z ]+: \d+ ms$/gm) ?? []) {
      console.log(`    ${stage}`);
    }
  }

  console.log(
    `Node ${process.versions.node}, ${availableParallelism()} cores, median of ${ROUNDS}`,
  );
  for (const [name, measured] of runs) {
    const isRows = /^(validate|convert)/.test(name);
    const share = (other: string): string => (secondsOf(other) / secondsOf(name)).toFixed(2);
    show(
      name,
      median(measured),
      isRows
        ? `${Math.round(ROWS / secondsOf(name))} rows/s, ${share('papaparse')} of papaparse's speed, ${share('validate')} of validate's`
        : '',
    );
  }

  if (wanted('workbook')) {
    const shareOfCsv = (startUp: number): string =>
      (
        (secondsOf('same rows as CSV') - startUp) /
        (secondsOf('workbook, validate') - startUp)
      ).toFixed(2);

    console.log(
      `A workbook is read at ${shareOfCsv(0)} of the CSV rate, or ${shareOfCsv(secondsOf('no rows'))} without start-up`,
    );
  }

  if (wanted('dev')) {
    cpSync(CORPUS, join(scratch, 'edited'), { recursive: true });
    show(
      'edit under dev',
      median(await measureEdits('bin/termpress.js', join(scratch, 'edited'), 5)),
    );
  }
  if (wanted('tenfold')) {
    writeTenfold(CORPUS, join(scratch, 'tenfold'));
    const run = await fresh(build(join(scratch, 'tenfold')));
    show(
      'build, ten times',
      run,
      `${(run.seconds / secondsOf('build')).toFixed(1)} times the corpus's time`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
