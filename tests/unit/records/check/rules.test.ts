import { describe, expect, it } from 'vitest';
import { recordValidator } from '../../../../src/index.ts';
import { convert, validate } from '../../../support/data.ts';
import { schemaJudge } from '../../../support/judges.ts';
import { library } from '../../../support/library-standard.ts';
import { filesOf, modelOf } from '../../../support/projects.ts';

const model = modelOf(library());
const found = (concept, record, inModel = model) =>
  recordValidator(
    inModel,
    concept,
  )(record).map(({ code, rule, path }) => [code, rule ?? path.join('.')].join(' '));

describe('a record is checked as its concept has each field', () => {
  it.each([
    ['Reader', { phone: '1', age: 9, status: 'pending' }, []],
    [
      'Adult',
      { phone: '1', age: 9, status: 'pending' },
      ['invalid-value age', 'invalid-code status'],
    ],
    ['Reader', { type: 'Adult', phone: '1', age: 9 }, ['invalid-value age']],
    ['Reader', { phone: '1' }, ['missing-recommended age']],
    ['Reader', { age: 9 }, ['broken-rule reachable']],
    ['Reader', { age: 9, email: 'nobody' }, ['invalid-value email']],
    ['Reader', { age: 9, phone: '1', title: 'Emma' }, ['invalid-code title']],
    ['Book', { title: 'Emma', type: 'hardback', pages: 'xii', topics: ['history', 'love'] }, []],
    [
      'Book',
      { title: 'Emma', pages: 0, weight: 0, published: '2999' },
      ['invalid-value pages', 'invalid-value weight', 'invalid-value published'],
    ],
    ['Book', { title: 'Emma', topics: ['history', 'history'] }, ['invalid-value topics']],
    [
      'Loan',
      { out: '2025-01-02', back: '2025-01-02', at: '09:30:00', term: 'P14D', extra: [{ a: null }] },
      [],
    ],
    ['Loan', { out: '2025-01-02', back: '2025-01-01' }, ['broken-rule out-before-back']],
    ['Loan', { out: '2025-02-30', back: '2025-01-01' }, ['invalid-value out']],
    ['Loan', { at: '25:00:00', term: 'P' }, ['invalid-value at', 'invalid-value term']],
    ['Loan', { reader: { age: 9 } }, ['broken-rule reachable']],
    ['Note', { about: 'B-1', anything: 1 }, []],
    ['Note', { about: { title: 'Emma' } }, ['invalid-value about']],
  ])('%s %j', (concept, record, expected) => expect(found(concept, record)).toEqual(expected));
});

describe('a missing key', () => {
  const breaks = (rule, record) => {
    const properties = [
      { id: 'a', type: 'integer' },
      { id: 'b', type: 'integer' },
    ];
    return (
      found(
        'A',
        record,
        modelOf({ concepts: { A: { properties, rules: [{ id: 'r', ...rule }] } } }),
      ).length > 0
    );
  };
  const then = { b: { present: true } };

  it.each([
    [{ when: { a: { minimum: 1 } }, then }, false],
    [{ when: { a: { present: false } }, then }, true],
    [{ when: { a: { less_than: 'b' } }, then }, false],
    [{ when: { not: { a: { equals: 1 } } }, then }, true],
    [{ then: { a: { minimum: 1 } } }, false],
    [{ then: { not: { a: { equals: 1 } } } }, false],
    [{ then: { a: { present: true } } }, true],
    [{ then: { one_of: [{ a: { present: true } }, then] } }, true],
  ])('breaks %j: %s', (rule, expected) => expect(breaks(rule, {})).toBe(expected));
});

it('partial dates and times in different zones are compared by what they mean', () => {
  const properties = [
    { id: 'born', type: 'partial_date' },
    { id: 'died', type: 'partial_date' },
    { id: 'start', type: 'datetime' },
    { id: 'end', type: 'datetime' },
  ];
  const rules = [
    { id: 'life', then: { born: { not_after: 'died' } } },
    { id: 'span', then: { start: { before: 'end' } } },
  ];
  const dated = modelOf({ concepts: { A: { properties, rules } } });

  expect(found('A', { born: '1990-07-02', died: '1990' }, dated)).toEqual([]);
  expect(found('A', { born: '1991', died: '1990-12-31' }, dated)).toEqual(['broken-rule life']);
  expect(
    found('A', { start: '2025-01-01T10:00:00+05:00', end: '2025-01-01T06:00:00Z' }, dated),
  ).toEqual([]);
  expect(
    found('A', { start: '2025-01-01T10:00:00Z', end: '2025-01-01T12:00:00+05:00' }, dated),
  ).toEqual(['broken-rule span']);
});

it('allow_null reads null as absent, in validate and in the schema', () => {
  const base = library();
  const lenient = modelOf({ ...base, settings: { ...base.settings, allow_null: true } });
  const records = [
    { age: 20, phone: '1', email: null },
    { age: 20, phone: null },
    { age: null, phone: '1' },
  ];

  expect(found('Adult', records[0])).toEqual(['invalid-value email']);
  expect(records.map((record) => found('Adult', record, lenient))).toEqual([
    [],
    ['broken-rule reachable'],
    ['missing-property age'],
  ]);
  const fits = schemaJudge(filesOf(lenient).json('schemas/Adult.schema.json'));
  expect(records.map((record) => fits(record))).toEqual([true, false, false]);
});

describe('in a table', () => {
  it('a broken rule names every cell at fault, in the language asked for', async () => {
    const { diagnostics } = await validate(
      model,
      'a.csv',
      'at,out,back\n,2025-01-02,2025-01-01\n',
      { concept: 'Loan', language: 'fr' },
    );

    expect(diagnostics).toMatchObject([
      {
        code: 'broken-rule',
        rule: 'out-before-back',
        cell: 'B2',
        related: [{ cell: 'C2' }],
        message: expect.stringMatching(/^Prêté le .* Rendu le\.$/),
      },
    ]);
  });

  it("a warning has the rule's own message, and leaves the record valid", async () =>
    expect(
      await validate(model, 'a.csv', 'age,phone,status,reason\n9,1,closed,\n', {
        concept: 'Reader',
      }),
    ).toMatchObject({
      invalid: 0,
      diagnostics: [
        {
          severity: 'warning',
          message: 'Say why it was closed.',
          cell: 'D2',
        },
      ],
    }));

  it('synonyms name columns and codes, and a union takes the first type that fits', async () => {
    const table =
      'Titre,Book number,type,pages,published\nEmma,007,Hardcover,12,1815\nX,8,,xii,1990-07\n';

    expect((await convert(model, 'a.csv', table, { concept: 'Book' })).output).toMatchObject([
      { title: 'Emma', isbn: '007', type: 'hardback', pages: 12, published: '1815' },
      { pages: 'xii', published: '1990-07' },
    ]);
  });

  it.each(['csv', 'xlsx'])(
    '%s keeps what a union, an own key or an open concept holds',
    async (to) => {
      const records = {
        Book: [
          {
            title: 'Emma',
            type: 'hardback',
            pages: 12,
            published: '1815',
            topics: ['history', 'love'],
          },
          { title: '1', pages: '12' },
        ],
        Loan: [
          {
            book: { title: 'Emma' },
            reader: { title: 'dr', phone: '1' },
            at: '09:30:00',
            term: 'P14D',
            extra: { a: [1] },
          },
          { extra: '1' },
        ],
        Note: [{ about: 'B-1', mood: 'calm', count: 1 }],
      };

      for (const [concept, given] of Object.entries(records)) {
        const table = await convert(model, 'a.json', JSON.stringify(given), { concept, to });
        expect((await convert(model, `a.${to}`, table.bytes, { concept })).output).toEqual(given);
      }
    },
  );
});
