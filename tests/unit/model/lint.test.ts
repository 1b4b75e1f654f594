import { describe, expect, it } from 'vitest';
import { compile } from '../../support/projects.ts';

const mapped = (values, more) => ({
  values: [{ code: 'a' }, { code: 'b' }],
  system_mappings: { s: { values, ...more } },
});

describe('warnings', () => {
  const warnings = (description, code) =>
    compile(description).diagnostics.filter((item) => item.code === code);

  it('sums up missing translations', () => {
    const codes = Array.from({ length: 500 }, (_, index) => ({
      code: `c${index}`,
      label: 'Label',
    }));

    expect(
      warnings(
        { settings: { languages: ['en', 'fr'] }, vocabularies: { v: codes } },
        'missing-translation',
      ),
    ).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('no fr text for 500') },
    ]);
  });

  it('finds unused terms, deprecated terms in use and a wrong unmapped_canonical', () => {
    expect(
      warnings({ properties: { p: {} }, vocabularies: { v: ['a'] } }, 'unused-term'),
    ).toHaveLength(2);
    expect(
      warnings(
        { concepts: { A: { supertypes: ['B'] }, B: { deprecated: true } } },
        'deprecated-use',
      ),
    ).toHaveLength(1);
    const withGaps = (unmapped_canonical) =>
      warnings(
        { vocabularies: { v: mapped([{ code: '1', maps_to: 'a' }], { unmapped_canonical }) } },
        'unmapped-mismatch',
      );

    expect([withGaps(['a']), withGaps(['b'])]).toMatchObject([[{ hint: 'add b; remove a' }], []]);
  });
});

it('a stable term that rests on drafts is a warning, and listing a deprecated property is none', () => {
  const { diagnostics } = compile({
    concepts: { Person: { maturity: 'normative', properties: ['sex', 'old'] } },
    properties: {
      sex: { maturity: 'normative', vocabulary: 'v' },
      old: { maturity: 'normative', deprecated: true },
    },
    vocabularies: { v: ['a'] },
  });

  expect(diagnostics).toMatchObject([
    {
      code: 'rests-on-draft',
      message: 'the normative concept Person rests on drafts: vocabulary v',
    },
  ]);
});
