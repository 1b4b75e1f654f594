import { describe, expect, it } from 'vitest';
import { recordValidator } from '../../../../src/index.ts';
import { convert, jsonLines } from '../../../support/data.ts';
import { bundledWithoutWarnings } from '../../../support/projects.ts';

const model = bundledWithoutWarnings();

describe('between systems', () => {
  const gender = (code) => ({ coding: [{ system: 'urn:iso:std:iso:5218', code }] });
  const individual = {
    type: 'Individual',
    identifier: [{ system: 'urn:x:id', value: '007' }],
    name: { given: 'Awa', family: 'Ndour' },
    birthDate: '1990-07-02',
    gender: gender('2'),
    telecom: [
      { system: 'phone', value: '+221' },
      { system: 'email', value: 'a@example.org' },
    ],
    address: [{ city: 'Thiès', country: 'SN' }],
    groupMembership: [{ group: { reference: 'Group/urn:x|H1' }, period: { start: '2024-01-01' } }],
  };
  const fromOpenSpp = (records, options) =>
    convert(model, 'a.jsonl', jsonLines(records), { fromSystem: 'openspp', ...options });

  it('an OpenSPP Individual becomes a valid Person, then a DataCollect record, or itself again', async () => {
    const {
      output: [person],
      diagnostics,
    } = await fromOpenSpp([{ ...individual, meta: { versionId: '3', source: 'x' } }]);

    expect(person).toMatchObject({
      type: 'Person',
      gender: 'female',
      email_address: 'a@example.org',
      domicile: { country: 'sn' },
    });
    expect(recordValidator(model)(person)).toEqual([]);
    expect(diagnostics).toMatchObject([{ code: 'unmapped-field', path: '/meta' }]);
    const to = async (toSystem) =>
      (await convert(model, 'a.json', JSON.stringify(person), { toSystem })).output[0];

    expect(await to('datacollect')).toEqual({
      type: 'individual',
      data: {
        given_name: 'Awa',
        family_name: 'Ndour',
        date_of_birth: '1990-07-02',
        gender: 'female',
        phone_number: '+221',
        email_address: 'a@example.org',
        identifiers: [{ identifier_scheme_id: 'urn:x:id', identifier_value: '007' }],
      },
    });
    expect(await to('openspp')).toEqual(individual);
  });

  it("a table can have the system's field names", async () => {
    const { bytes } = await fromOpenSpp([individual], { toSystem: 'openspp', to: 'csv' });
    expect(bytes.toString()).toContain('identifier[0].value');
    expect(
      (await convert(model, 'a.csv', bytes, { fromSystem: 'openspp', concept: 'Person' })).output,
    ).toMatchObject([
      { given_name: 'Awa', gender: 'female', identifiers: [{ identifier_value: '007' }] },
    ]);
  });

  it('recognises a household and a membership', async () => {
    const { output } = await fromOpenSpp([
      { resourceType: 'Group', type: 'household', quantity: 4 },
      {
        resourceType: 'ProgramMembership',
        program: { reference: 'Program/urn:x:p|4Ps' },
        status: 'exited',
        exitDate: null,
      },
    ]);

    expect(output).toEqual([
      { type: 'Household', group_type: 'household', member_count: 4 },
      { type: 'Enrollment', program_ref: 'urn:x:p%7C4Ps', enrollment_status: 'closed' },
    ]);
  });

  it('counts unmapped, lossy and one-to-many values, and picks none', async () => {
    const outcome = ({ written, diagnostics }) => [
      written,
      ...diagnostics.map(({ code, count }) => `${code} ${count}`),
    ];

    expect(
      outcome(
        await fromOpenSpp(
          [9, 9, 1].map((code) => ({ resourceType: 'Individual', gender: gender(code) })),
        ),
      ),
    ).toEqual([1, 'unmapped-value 2']);
    expect(
      outcome(
        await fromOpenSpp([
          { ...individual, telecom: [individual.telecom[0], individual.telecom[0]] },
        ]),
      ),
    ).toEqual([1, 'lossy-value 1']);
    const roles = (text, options) =>
      convert(model, 'a.csv', `role\n${text}`, { concept: 'GroupMembership', ...options });

    expect(outcome(await roles('SON\nSON\nHEAD', { fromSystem: 'openimis' }))).toEqual([
      3,
      'lossy-value 2',
    ]);
    expect(outcome(await roles('child\nowner\nhead', { toSystem: 'openimis' }))).toEqual([
      1,
      'one-to-many 1',
      'unmapped-value 1',
    ]);
  });
});
