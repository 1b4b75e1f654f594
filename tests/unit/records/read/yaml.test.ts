import { expect, it } from 'vitest';
import { convert, validate } from '../../../support/data.ts';
import { modelOf } from '../../../support/projects.ts';

const properties = [
  { id: 'text' },
  { id: 'flag', type: 'boolean' },
  { id: 'amount', type: 'decimal' },
  { id: 'day', type: 'date' },
];
const model = modelOf({ concepts: { A: { properties } } });
const options = { concept: 'A' };
const recordsOf = async (content, name = 'a.yaml') =>
  (await convert(model, name, content, options)).output;

it.each([
  ['text: NO\nflag: no\n', { text: 'NO', flag: false }],
  ['text: 1e3\namount: 1e3\n', { text: '1e3', amount: 1000 }],
  ['text: 007\nday: 2025-01-31\n', { text: '007', day: '2025-01-31' }],
  ['text: 12:30\namount: -.5\n', { text: '12:30', amount: -0.5 }],
  ['\ufefftext: "12"\r\nflag: True\r\n', { text: '12', flag: true }],
])(
  'what YAML 1.1 and 1.2 read differently is read as its key takes it: %j',
  async (content, record) => expect(await recordsOf(content)).toEqual([record]),
);

it('a file may hold a list, several documents and anchors, and needs no name', async () =>
  expect(
    await recordsOf('---\n- &first {text: a}\n- {<<: *first, flag: true}\n---\ntext: b\n', 'stdin'),
  ).toEqual([{ text: 'a' }, { text: 'a', flag: true }, { text: 'b' }]));

it('a finding has its line and path, and nothing is lost without one', async () => {
  const { diagnostics } = await validate(
    model,
    'a.yml',
    '- text: 12\n- amount: 010\n- text: a\n  text: b\n  amount: 12345678901234567891\n',
    options,
  );

  expect(diagnostics.map(({ code, line, path }) => [code, line, path])).toEqual([
    ['invalid-value', 1, '/0/text'],
    ['invalid-value', 2, '/1/amount'],
    ['skipped-content', 4, undefined],
    ['lossy-value', 5, undefined],
  ]);
});

it.each([
  ['text: [a\nflag: true\n', /a\.yaml:\d+:\d+: this YAML cannot be read/],
  ['text: !!python/object x\n', /a\.yaml:1:7/],
  ['# nothing\n', /empty/],
  [`a: &a [${'x,'.repeat(2000)}]\nb: [${'*a,'.repeat(2000)}]\n`, /aliases/],
])('a file that cannot be read is refused (%#)', (content, reason) =>
  expect(recordsOf(content)).rejects.toThrow(reason),
);
