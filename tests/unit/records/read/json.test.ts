import { describe, expect, it } from 'vitest';
import { jsonLines, validate } from '../../../support/data.ts';
import { bundledWithoutWarnings, modelOf } from '../../../support/projects.ts';

const model = bundledWithoutWarnings();

describe('JSON', () => {
  it('names the path and the line, in a list, a graph and lines', async () => {
    const records = [
      { type: 'Person' },
      { type: 'Person', identifiers: [{ identifier_valeu: 'x' }] },
    ];
    const places = async (name, text) =>
      (await validate(model, name, text)).diagnostics.map(({ line, path, hint }) => [
        line,
        path,
        hint,
      ]);
    const hint = 'did you mean identifier_value?';
    expect(await places('a.json', JSON.stringify(records, null, 1))).toEqual([
      [9, '/1/identifiers/0/identifier_valeu', hint],
    ]);
    expect(
      await places('a.jsonld', JSON.stringify({ '@context': 'x', '@graph': records })),
    ).toEqual([[1, '/@graph/1/identifiers/0/identifier_valeu', hint]]);
    expect(await places('a.jsonl', `\n${jsonLines(records)}`)).toEqual([
      [3, '/identifiers/0/identifier_valeu', hint],
    ]);
  });

  it('counts a broken line and goes on, but refuses a broken document', async () => {
    expect(
      await validate(model, 'a.jsonl', '{"type":"Person"}\n{oops\n7\n{}\n{"type":"Person"}'),
    ).toMatchObject({
      records: 5,
      invalid: 3,
    });
    await expect(validate(model, 'a.json', '{\n "a": 1,\n}')).rejects.toThrow(/a\.json:3:1/);
  });

  it.each(['__proto__', 'constructor', 'toString'])('takes %s for an unknown key', async (key) => {
    expect(await validate(model, 'a.json', `{"type":"Person","${key}":{"a":1}}`)).toMatchObject({
      invalid: 1,
      diagnostics: [{ code: 'unknown-property' }],
    });
  });

  it.each(['a.json', 'a.jsonl'])(
    'warns of what parsing %s loses, and of nothing else',
    async (name) => {
      const text =
        '{"type":"PaymentEvent","failure_reason":"a","failure_reason":"b\\": 1","payment_amount":12345678901234567891}';

      expect(await validate(model, name, text)).toMatchObject({
        invalid: 0,
        diagnostics: [
          { code: 'skipped-content', path: '/failure_reason' },
          { code: 'lossy-value', path: '/payment_amount' },
        ],
      });
      expect(
        (
          await validate(
            model,
            name,
            '{"type":"PaymentEvent","failure_reason":"\\":","payment_amount":1000000000000000}',
          )
        ).diagnostics,
      ).toEqual([]);
    },
  );

  it('is not thrown by a type that is an object', async () => {
    expect(await validate(model, 'a.json', '{"type":{"toString":1}}')).toMatchObject({
      invalid: 1,
      diagnostics: [{ code: 'wrong-type' }],
    });
  });

  it('reports extensions, as errors only when strict', async () => {
    const text = JSON.stringify({
      '@context': [{ my: 'urn:my:', score: 'my:score' }],
      type: 'Person',
      score: 1,
      gender: 'my:x',
    });
    const outcome = async (strict) =>
      (await validate(model, 'a.json', text, { strict })).diagnostics.map(
        ({ code, severity }) => `${code} ${severity}`,
      );

    expect([await outcome(false), await outcome(true)]).toEqual([
      Array(2).fill('extension warning'),
      Array(2).fill('extension error'),
    ]);
  });

  it('warns of deprecated terms and codes', async () => {
    const old = modelOf({
      concepts: { A: { properties: ['p'] } },
      properties: { p: { vocabulary: 'v', deprecated: true } },
      vocabularies: { v: ['new', { code: 'old', replaced_by: 'new' }] },
    });

    expect(await validate(old, 'a.json', '{"type":"A","p":"old"}')).toMatchObject({
      invalid: 0,
      diagnostics: [{ code: 'deprecated-term' }, { hint: 'use new' }],
    });
  });
});
