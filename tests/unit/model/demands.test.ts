import { describe, expect, it } from 'vitest';
import { library } from '../../support/library-standard.ts';
import { compile, modelOf } from '../../support/projects.ts';

const PROFILE = 'vocab/profiles/p.yaml';
const rule = (then) => ({ rules: [{ id: 'r', then }] });

function diagnosticsWith(concepts, files) {
  const base = library();
  return compile({
    ...base,
    concepts: { ...base.concepts, ...concepts },
    ...files,
  }).diagnostics.filter(({ code }) => code !== 'missing-translation');
}

it('a standard that uses every key has no error', () => expect(diagnosticsWith({})).toEqual([]));

describe('check gives the line and a hint for', () => {
  it.each([
    [
      'a rule on a key that the concept lacks',
      'Reader',
      rule({ agee: { present: true } }),
      'dangling-reference',
      /agee/,
      /age/,
    ],
    [
      'a comparison with a key that it lacks',
      'Loan',
      rule({ out: { before: 'bakc' } }),
      'dangling-reference',
      /bakc/,
      /back/,
    ],
    [
      'a comparison of unlike types',
      'Loan',
      rule({ out: { before: 'at' } }),
      'bad-rule',
      /before: at/,
      /two dates/,
    ],
    [
      'a comparison for numbers on dates',
      'Loan',
      rule({ out: { less_than: 'back' } }),
      'bad-rule',
      /less_than/,
      /before/,
    ],
    [
      'a key that is compared with itself',
      'Loan',
      rule({ out: { before: 'out' } }),
      'bad-rule',
      /before: out/,
      /another/,
    ],
    [
      'a test of a code that does not exist',
      'Reader',
      rule({ status: { equals: 'closd' } }),
      'unknown-code',
      /closd/,
      /closed/,
    ],
    [
      'a test that does not suit the type',
      'Reader',
      rule({ age: { pattern: 'x' } }),
      'bad-constraint',
      /pattern/,
      /./,
    ],
    ['an empty test', 'Reader', rule({ age: {} }), 'wrong-value', /age/, /present/],
    [
      'a test that does not exist',
      'Reader',
      rule({ age: { presnt: true } }),
      'unknown-key',
      /presnt/,
      /present/,
    ],
    [
      'a rule with the id of an inherited one',
      'Reader',
      { rules: [{ id: 'reachable', then: { age: { present: true } } }] },
      'duplicate-id',
      /reachable/,
      /another/,
    ],
    [
      'a refinement past an inherited bound',
      'Adult',
      { refine: { age: { maximum: 17 } } },
      'bad-constraint',
      /maximum/,
      /./,
    ],
    [
      'whole numbers between exclusive neighbours',
      'Reader',
      { refine: { age: { exclusive_minimum: 1, exclusive_maximum: 2 } } },
      'bad-constraint',
      /exclusive_m/,
      /./,
    ],
    [
      'a value that the codes leave out',
      'Adult',
      { refine: { status: { equals: 'pending' } } },
      'bad-constraint',
      /equals/,
      /equals|codes/,
    ],
    [
      'a refinement of a key that the concept lacks',
      'Reader',
      { refine: { aeg: { minimum: 1 } } },
      'dangling-reference',
      /aeg/,
      /age/,
    ],
    [
      'a unique key that the concept lacks',
      'Book',
      { unique: [['isbm']] },
      'dangling-reference',
      /isbm/,
      /isbn/,
    ],
    [
      'a recommended key that the concept lacks',
      'Book',
      { recommended: ['isbm'] },
      'dangling-reference',
      /isbm/,
      /isbn/,
    ],
    [
      'an own property under an inherited key',
      'Book',
      { properties: [{ id: 'title' }] },
      'duplicate-id',
      /title/,
      /refine/,
    ],
    [
      'a refinement that loosens',
      'Adult',
      { refine: { age: { minimum: 16 } } },
      'loosened-by-subtype',
      /minimum/,
      /Adult/,
    ],
    [
      'an IRI with an unknown prefix',
      'Book',
      { iri: 'dtc:Text' },
      'dangling-reference',
      /dtc/,
      /dct|prefixes/,
    ],
  ])('%s', (_name, supertype, keys, code, source, hint) =>
    expect(diagnosticsWith({ X: { supertypes: [supertype], ...keys } })).toEqual([
      expect.objectContaining({
        code,
        file: 'concepts/X.yaml',
        source: expect.stringMatching(source),
        hint: expect.stringMatching(hint),
      }),
    ]),
  );
});

describe('two supertypes', () => {
  const senior = (age) => ({ Senior: { supertypes: ['Reader'], refine: { age } } });
  const both = { supertypes: ['Adult', 'Senior'] };

  it('that disagree are an error, until the subtype settles it', () => {
    expect(diagnosticsWith({ ...senior({ minimum: 65 }), X: both })).toMatchObject([
      {
        code: 'supertypes-disagree',
        severity: 'error',
        source: 'supertypes:',
        hint: expect.stringContaining('refine'),
      },
    ]);
    expect(
      diagnosticsWith({
        ...senior({ minimum: 65 }),
        X: { ...both, refine: { age: { minimum: 65 } } },
      }),
    ).toEqual([]);
  });

  it('that leave no value between them are an error', () =>
    expect(diagnosticsWith({ ...senior({ maximum: 10 }), X: both })).toMatchObject([
      { code: 'bad-constraint', file: 'concepts/X.yaml' },
    ]));

  it('that refine different keys both hold', () => {
    const base = library();
    const model = modelOf({
      ...base,
      concepts: { ...base.concepts, ...senior({ maximum: 99 }), X: both },
    });
    const age = model.concepts.get('X').fields.find(({ name }) => name === 'age');
    expect(age.constraints.map(({ kind, limit }) => [kind.key, limit])).toEqual([
      ['minimum', 18],
      ['maximum', 99],
    ]);
    expect(age.required).toBe(true);
  });
});

describe('a profile', () => {
  const withProfile = (keys) =>
    diagnosticsWith({}, { [PROFILE]: { id: 'p', concepts: { Adult: keys } } });

  it('narrows with the keys that a concept has', () =>
    expect(
      withProfile({
        refine: { age: { minimum: 21 }, status: { codes: ['active'] } },
        recommended: ['phone'],
        unique: [['email']],
        ...rule({ age: { maximum: 99 } }),
      }),
    ).toEqual([]));

  it.each([
    { age: { minimum: 16 } },
    { status: { codes: ['pending'] } },
    { age: { type: 'decimal' } },
    { phone: { cardinality: 'multiple' } },
  ])('may not loosen: %j', (refine) =>
    expect(withProfile({ refine })).toMatchObject([
      { code: 'loosened-by-profile', severity: 'error', file: PROFILE },
    ]),
  );
});

it('check warns of a credential whose subject has an ordinary key called type', () =>
  expect(
    diagnosticsWith({}, { 'concepts/credentials/c.yaml': { id: 'C', subject_concept: 'Book' } }),
  ).toMatchObject([{ code: 'reserved-claim', severity: 'warning' }]));
