import { expect, it } from 'vitest';
import { convert, openWorkbook, validate } from '../../support/data.ts';
import { rdfJudge, schemaJudge } from '../../support/judges.ts';
import { bundledWithoutWarnings, filesOf } from '../../support/projects.ts';

const model = bundledWithoutWarnings();
const files = filesOf(model);
const profile = 'child-grant';
const schema = schemaJudge(files.json(`profiles/${profile}/schemas/PaymentEvent.schema.json`));
const shacl = rdfJudge(
  files.json(`profiles/${profile}/context.jsonld`),
  files.text(`profiles/${profile}/publicschema.shacl.ttl`),
);

it.each([
  [{ payment_amount: 1, delivery_channel: 'post_office' }, true],
  [{ payment_amount: 1, delivery_channel: 'bank_transfer' }, false],
  [{ delivery_channel: 'cash' }, false],
  [{ payment_amount: 1, recipient: { given_name: 'Awa', date_of_birth: '1990-07-02' } }, true],
  [{ payment_amount: 1, recipient: { given_name: 'Awa' } }, false],
  [{ payment_amount: 1, recipient: { type: 'Farm' } }, false],
])("a profile's schema, shapes and validate agree on %j", async (record, valid) => {
  const { invalid } = await validate(model, 'a.json', JSON.stringify(record), {
    concept: 'PaymentEvent',
    profile,
  });

  expect([
    schema(record),
    (await shacl(record, 'PaymentEvent')).length === 0,
    invalid === 0,
  ]).toEqual([valid, valid, valid]);
});

it('refuses properties and concepts that the profile does not pick', async () => {
  expect(schema({ payment_amount: 1, is_reconciled: true })).toBe(false);
  expect(await validate(model, 'a.json', '{"type":"Farm"}', { profile })).toMatchObject({
    invalid: 1,
  });
});

it("a profile's template is checked against the profile, and converts to standard codes unless told otherwise", async () => {
  const workbook = await openWorkbook(
    await files.text(`profiles/${profile}/PaymentEvent-template.xlsx`),
  );

  expect(workbook.getWorksheet('delivery-channel').getColumn(1).values.slice(2)).toEqual([
    'mobile_money',
    'cash',
    'post_office',
  ]);
  workbook.worksheets[0].getRow(3).values = ['', 5, '', '', 'post_office'];
  const bytes = await workbook.xlsx.writeBuffer();
  expect(await validate(model, 'a.xlsx', bytes)).toMatchObject({ records: 1, invalid: 0 });
  expect((await convert(model, 'a.xlsx', bytes, { profile })).output).toEqual([
    { payment_amount: 5, delivery_channel: 'post_office' },
  ]);
  expect(await convert(model, 'a.xlsx', bytes)).toMatchObject({
    output: [{ delivery_channel: 'service_point' }],
    diagnostics: [{ code: 'lossy-value' }],
  });
});
