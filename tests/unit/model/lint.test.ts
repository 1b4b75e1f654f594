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
        { concepts: { A: { properties: ['p'] } }, properties: { p: { deprecated: true } } },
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
