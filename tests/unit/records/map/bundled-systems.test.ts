import { describe, expect, it } from 'vitest';
import { convert } from '../../../support/data.ts';
import { bundledWithoutWarnings, read, ROOT, termpress } from '../../../support/projects.ts';

const model = bundledWithoutWarnings();
const fault = (path, options) =>
  convert(model, path, read(ROOT, 'tests/fixtures/faults/data', path), options);
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const [FROM, TO] = [{ fromSystem: 'openspp' }, { toSystem: 'openspp' }];

describe('OpenSPP', () => {
  it('a page has its records, though these two repeat one national number', async () => {
    const result = await fault('envelope/page.json', FROM);
    expect([
      result.records,
      result.diagnostics.filter(({ severity }) => severity === 'error'),
    ]).toMatchObject([2, [{ code: 'not-unique' }]]);
  });

  it.each([
    [
      'a bundle',
      {
        entry: [
          { resource: { type: 'Individual', name: { given: 'A' } } },
          { resource: { type: 'Group', name: 'B' } },
        ],
      },
      2,
      0,
    ],
    ['an empty page', { data: [], meta: {} }, 0, 0],
    ['a record of which nothing is read', { type: 'Individual', items: [{ name: 'A' }] }, 0, 1],
  ])('%s', async (_name, document, written, invalid) =>
    expect(await convert(model, 'a.json', JSON.stringify(document), FROM)).toMatchObject({
      written,
      invalid,
    }),
  );

  it('enrolled is active, and nobody unverified is written as enrolled', async () => {
    expect(
      (await fault('openspp-status/in.jsonl', FROM)).output.map(
        (record) => record.enrollment_status,
      ),
    ).toEqual(['pending_verification', 'active', 'suspended', 'closed', 'closed', 'closed']);
    expect(
      (await fault('openspp-status/out.jsonl', TO)).output.map(({ status }) => status),
    ).toEqual(['draft', 'enrolled', 'paused', 'exited', 'exited']);
  });

  it("a group, the head's role and the first of two phones are read", async () => {
    const phones = await fault('openspp-shape/phones.json', FROM);
    expect((await fault('openspp-shape/group.json', FROM)).output).toMatchObject([
      { type: 'Household', member_count: 3 },
    ]);
    expect(
      (await fault('openspp-shape/individual.json', FROM)).output[0].group_memberships[0].role,
    ).toBe('head');
    expect([phones.output[0].phone_number, codesOf(phones)[0]]).toEqual(['01', 'lossy-value']);
  });

  it('only what its code accepts is written', async () => {
    const result = await fault('openspp-shape/out.jsonl', TO);
    expect(result.output).toEqual([
      {
        type: 'Individual',
        identifier: [{ system: 'urn:openspp:vocab:id-type#national_id', value: 'N-001' }],
        name: { given: 'Awa' },
      },
      {
        type: 'Group',
        groupType: 'household',
        identifier: [{ system: 'urn:openspp:vocab:id-type#household_id', value: 'H-1' }],
      },
    ]);
    expect(codesOf(result)).toContain('missing-property');
  });
});

it('DCI is mapped, and DataCollect keeps its guids and members', async () => {
  expect(
    (await fault('dci-datacollect/dci.json', { fromSystem: 'dci', concept: 'Person' })).output,
  ).toMatchObject([
    { family_name: 'Toure', sex: 'female', date_of_birth: '1990-07-02', marital_status: 'married' },
  ]);

  const { output } = await fault('dci-datacollect/datacollect.jsonl', {
    fromSystem: 'datacollect',
    toSystem: 'datacollect',
  });

  expect(output.slice(0, 2)).toMatchObject([
    { guid: 'g-1', data: { date_of_birth: '1990-07-02' } },
    { guid: 'g-2', memberIds: ['g-1'] },
  ]);
});

it('a system with codes only says so', async () => {
  expect(
    codesOf(
      await convert(model, 'a.json', '{"resourceType":"Patient"}', {
        fromSystem: 'fhir_r4',
        concept: 'Person',
      }),
    ),
  ).toContain('codes-only');
  expect(
    termpress(['convert', '-', '--to', 'json', '--to-system', 'fhir_r4'], {
      cwd: ROOT,
      input: '{"type":"Person"}',
    }).stderr,
  ).toContain('only the codes of FHIR R4');
});

const identifiers = [{ identifier_type: 'national_id_number', identifier_value: '007' }];
const person = {
  id: 'P1',
  identifiers,
  given_name: 'Awa',
  family_name: 'Sy',
  sex: 'female',
  gender: 'female',
  date_of_birth: '1990-07-02',
  phone_number: '+221',
  religion: 'x',
  domicile: { city: 'Thiès', country: 'sn' },
};
const RECORDS = {
  Person: person,
  Household: {
    id: 'H1',
    identifiers,
    name: 'Sy',
    group_type: 'household',
    member_count: 2,
    address: { full_address: 'Thiès' },
    memberships: [
      { person: { id: 'P2', given_name: 'Ba' }, role: 'head' },
      { person: 'P3', role: 'child' },
    ],
  },
  Enrollment: {
    beneficiary: 'Group/urn:x%7CH1',
    program_ref: 'urn:x%7Ccash',
    enrollment_status: 'graduated',
    enrollment_date: '2024-01-01',
    is_enrolled: false,
  },
};

const leavesOf = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, `${path}/${key}`))
    : [[path, value]];

it.each([
  ['openspp', 'Person'],
  ['openspp', 'Household'],
  ['openspp', 'Enrollment'],
  ['dci', 'Person'],
  ['dci', 'Household'],
  ['datacollect', 'Person'],
  ['datacollect', 'Household'],
])('a round trip through %s keeps a %s, but for what is reported', async (system, type) => {
  const record = { type, ...RECORDS[type] };
  const there = await convert(model, 'a.json', JSON.stringify(record), { toSystem: system });
  const back = new Map(
    leavesOf((await convert(model, 'a.jsonl', there.bytes, { fromSystem: system })).output[0]),
  );
  const reported = there.diagnostics
    .filter(({ severity }) => severity === 'warning')
    .map(({ path }) => path);
  const lost = leavesOf(record)
    .filter(([path, value]) => back.get(path) !== value)
    .map(([path]) => path.replace(/\/\d+/g, ''));

  expect(
    lost.filter(
      (path) =>
        !reported.some((start) => `${path}/`.startsWith(`${start}/`) || start === `${path}/id`),
    ),
  ).toEqual([]);
  expect(lost.length).toBeLessThan(leavesOf(record).length * 0.6);
});
