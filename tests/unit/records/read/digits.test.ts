import { describe, expect, it } from 'vitest';
import { validate } from '../../../support/data.ts';
import { modelOf } from '../../../support/projects.ts';

const model = modelOf({ 'concepts/a.yaml': 'id: A\nproperties: [{id: n, type: integer}]' });

async function codesFor(name, text) {
  const { diagnostics } = await validate(model, name, text, { concept: 'A' });
  return diagnostics.map(({ code }) => code);
}

describe.each([
  ['a.json', (digits) => `{"n": ${digits}}`, 'lossy-value'],
  ['a.jsonl', (digits) => `{"n": ${digits}}\n`, 'lossy-value'],
  ['a.yaml', (digits) => `n: ${digits}\n`, 'lossy-value'],
  ['a.csv', (digits) => `n\n${digits}\n`, 'invalid-value'],
  ['a.tsv', (digits) => `n\tid\n${BigInt(digits).toLocaleString('fr')}\tx\n`, 'invalid-value'],
])('a long number in %s', (name, textWith, code) => {
  // The second is a double exactly, but JSON writes it as 1234567890123456800.
  it.each(['9007199254740993', '1234567890123456768', '-12345678901234567890123'])(
    'is reported if %s would change',
    async (digits) => expect(await codesFor(name, textWith(digits))).toEqual([code]),
  );

  it.each(['9007199254740992', '1234567890123456800', `1${'0'.repeat(25)}`])(
    'passes if %s stays as it is',
    async (digits) => expect(await codesFor(name, textWith(digits))).toEqual([]),
  );
});
