import { describe, expect, it } from 'vitest';
import { convert } from '../../../support/data.ts';
import { modelOf } from '../../../support/projects.ts';

describe('local codes', () => {
  const local = modelOf({
    concepts: { A: { properties: ['p'] } },
    properties: { p: { vocabulary: 'hazard' } },
    vocabularies: {
      hazard: {
        namespace: 'urn:x:hazard',
        values: [{ code: 'storm' }, { code: 'flood', matches: [{ uri: 'urn:y#F' }] }],
      },
      ours: [
        ['bagyo', 'equivalent'],
        ['gust', 'wider'],
        ['weather', 'narrower'],
      ].map(([code, equivalence]) => ({
        code,
        matches: [{ vocabulary: 'hazard', code: 'storm', equivalence }],
      })),
    },
  });

  it.each([
    ['bagyo', 'storm', 'translated-code'],
    ['gust', 'storm', 'lossy-value'],
    ['weather', undefined, 'unmapped-value'],
    ['urn:y#F', 'flood', 'translated-code'],
    ['urn:x:hazard#flood', 'flood', 'translated-code'],
  ])('convert follows %s', async (given, code, finding) => {
    const { output, diagnostics } = await convert(
      local,
      'a.json',
      JSON.stringify({ type: 'A', p: given }),
    );

    expect([output[0]?.p, ...diagnostics.map((item) => item.code)]).toEqual([code, finding]);
  });
});
