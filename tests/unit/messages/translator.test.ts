import { expect, it } from 'vitest';
import { inEnglish, message, messageTranslator } from '../../../src/messages/message.ts';
import { numberText, pluralOf } from '../../../src/messages/numbers.ts';

const own = (language, data) => ({ file: `content/${language}/interface.yaml`, data });

it.each([
  ['en', 0, '0 records'],
  ['en', 1, '1 record'],
  ['en', 12345, '12,345 records'],
  ['fr', 0, '0 enregistrement'],
  ['fr-SN', 2, '2 enregistrements'],
  ['es', 1, '1 registro'],
  ['de', 1, '1 record'],
])('%s counts %d as %s', (language, count, text) => {
  expect(messageTranslator({ language })('report.records', { count })).toBe(text);
});

it("takes a project's own plural forms, by the rules of its language", () => {
  const forms = {
    'report.records.one': '{count} rekord',
    'report.records.few': '{count} rekordy',
    'report.records.other': '{count} rekordów',
  };
  const t = messageTranslator({ language: 'pl', files: [own('pl', forms)] });
  expect([1, 3, 5, 22].map((count) => t('report.records', { count }))).toEqual([
    '1 rekord',
    '3 rekordy',
    '5 rekordów',
    '22 rekordy',
  ]);
});

it("never takes a user's text for a placeholder or a pattern", () => {
  expect(inEnglish(message('record.required', { key: '{key} $& {constructor}' }))).toBe(
    '{key} $& {constructor} is required',
  );
});

it('counts in English as Intl does', () => {
  const [format, plurals] = [new Intl.NumberFormat('en'), new Intl.PluralRules('en')];
  for (const count of [
    0,
    1,
    2,
    999,
    1000,
    1001,
    99_999,
    100_000,
    1_234_567,
    2 ** 53 - 1,
    -1,
    1.5,
  ]) {
    expect([numberText(count, 'en'), pluralOf(count, 'en')]).toEqual([
      format.format(count),
      plurals.select(count),
    ]);
  }
});
