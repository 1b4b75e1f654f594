import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { LIMITS } from '../../../src/source/limits.ts';
import { sources, tempFolder, termpress } from '../../support/projects.ts';

const SOUND = {
  concepts: { A: { properties: ['text', 'next'] } },
  properties: { text: {}, next: { type: 'concept:A', cardinality: 'multiple' } },
};
const bomb = [
  'a0: &a0 [x, x, x, x, x, x, x, x, x]',
  ...Array.from(
    { length: 12 },
    (_, level) => `a${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`)}]`,
  ),
].join('\n');
const chain = Object.fromEntries(
  Array.from({ length: LIMITS.inheritanceDepth + 2 }, (_, index) => [
    `C${index}`,
    { supertypes: index > 0 ? [`C${index - 1}`] : [] },
  ]),
);
const validate = (file) => ['validate', file, '--concept', 'A'];
const toWorkbook = ['convert', 'a.jsonl', '--concept', 'A', '--to', 'xlsx', '--out', 'a.xlsx'];

// The cap on time is there to end a hang; it is far above what any of these takes.
it.each([
  [
    'sourceBytes',
    () => ({ 'vocab/v.yaml': 'id: v' }),
    ['check'],
    /limit of 16 MiB/,
    'vocab/v.yaml',
  ],
  [
    'nesting in YAML',
    () => ({ 'vocab/v.yaml': '['.repeat(200_000) }),
    ['check'],
    /limit of 64 levels/,
  ],
  ['aliasedNodes', () => ({ 'vocab/v.yaml': bomb }), ['check'], /aliases expand past/],
  ['inheritanceDepth', () => ({ concepts: chain }), ['check'], /limit of 100 ancestors/],
  [
    'nesting in JSON',
    () => ({ 'a.json': `${'{"next":['.repeat(50_000)}${']}'.repeat(50_000)}` }),
    validate('a.json'),
    /limit of 64 levels/,
  ],
  [
    'nesting in broken JSON',
    () => ({ 'a.json': '{"next":['.repeat(50_000) }),
    validate('a.json'),
    /this is not JSON/,
  ],
  [
    'nesting in a cell',
    () => ({ 'a.csv': `text\njson:${'['.repeat(50_000)}${']'.repeat(50_000)}` }),
    validate('a.csv'),
    /limit of 64 levels/,
  ],
  ['jsonBytes', () => ({ 'a.json': '{"a": 1}' }), validate('a.json'), /limit of 128 MiB/, 'a.json'],
  [
    'lineLength in JSON Lines',
    () => ({ 'a.jsonl': 'x'.repeat(LIMITS.lineLength * 2) }),
    validate('a.jsonl'),
    /limit of 16 MiB/,
  ],
  [
    'lineLength in CSV',
    () => ({ 'a.csv': `text\n${'x'.repeat(LIMITS.lineLength * 2)}` }),
    validate('a.csv'),
    /limit of 16 MiB/,
  ],
  [
    'workbookBytes',
    () => ({ 'a.xlsx': 'PK\x03\x04' }),
    validate('a.xlsx'),
    /limit of 64 MiB/,
    'a.xlsx',
  ],
  [
    'workbookUnpackedBytes',
    () => ({
      'a.xlsx': zipSync(
        { 'xl/workbook.xml': new Uint8Array(LIMITS.workbookUnpackedBytes + 1) },
        { level: 1 },
      ),
    }),
    validate('a.xlsx'),
    /unpacks to more than/,
  ],
  [
    'workbookRows',
    () => ({ 'a.jsonl': '{}\n'.repeat(LIMITS.workbookRows + 1) }),
    toWorkbook,
    /at most 200000 records/,
  ],
  [
    'workbookValues',
    () => ({
      'a.jsonl': `${JSON.stringify({ next: Array(20).fill({ text: 'a' }) })}\n`.repeat(
        LIMITS.workbookValues / 20 + 1,
      ),
    }),
    toWorkbook,
    /1500000 values/,
  ],
  [
    'cellLength',
    () => ({ 'a.jsonl': JSON.stringify({ text: 'x'.repeat(LIMITS.cellLength + 1) }) }),
    toWorkbook,
    /32767 characters/,
  ],
  [
    'listColumns',
    () => ({ 'a.csv': 'text,next.999999999.text\na,b' }),
    validate('a.csv'),
    /is not a property/,
  ],
  ['importBytes', () => ({ 'a.ttl': '#' }), ['import', 'a.ttl'], /limit of 64 MiB/, 'a.ttl'],
])('%s is refused within 200 MB of heap', (_name, files, args, message, grown = undefined) => {
  const cwd = tempFolder(sources({ ...SOUND, ...files() }));
  if (grown) {
    truncateSync(join(cwd, grown), 2 ** 31);
  }

  const { status, stdout, stderr } = termpress(args, {
    cwd,
    timeout: 60_000,
    env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=200' },
  });

  expect((stdout + stderr).slice(0, 3000)).toMatch(message);
  expect([1, 2]).toContain(status);
});
