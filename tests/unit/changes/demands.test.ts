import { describe, expect, it } from 'vitest';
import { recordValidator } from '../../../src/index.ts';
import { isError } from '../../../src/records/problem.ts';
import { diffAfter } from '../../support/changed-project.ts';
import { jsonLines, validate } from '../../support/data.ts';
import { library } from '../../support/library-standard.ts';

const own = (concept, id) => concept.properties.find((property) => property.id === id);
const isValid = (model, { concept, record }) =>
  !recordValidator(model, concept)(record).some((problem) => isError(problem));
const lenient = () => ({ ...library(), settings: { ...library().settings, allow_null: true } });

describe('breaking, with a record that shows it', () => {
  it.each([
    ['constraint-tightened', ({ Adult }) => (Adult.refine.age.minimum = 21)],
    ['constraint-tightened', ({ Adult }) => (Adult.refine.status.codes = ['active'])],
    ['constraint-tightened', ({ Adult }) => (Adult.refine.phone = { max_length: 5 })],
    ['constraint-tightened', ({ Book }) => (own(Book, 'weight').exclusive_maximum = 10)],
    ['constraint-tightened', ({ Loan }) => (own(Loan, 'out').not_future = true)],
    ['constraint-tightened', ({ Loan }) => (own(Loan, 'out').minimum = '2000-01-01')],
    ['constraint-tightened', ({ Loan }) => (own(Loan, 'book').link = 'embedded')],
    ['constraint-tightened', ({ Loan }) => (own(Loan, 'book').link = 'reference')],
    ['type-changed', ({ Book }) => (own(Book, 'pages').type = 'integer')],
    ['type-changed', ({ Adult }) => (Adult.refine.reason = { type: 'email' })],
    [
      'rule-added',
      ({ Loan }) =>
        Loan.rules.push({
          id: 'r',
          when: { back: { present: true } },
          then: { out: { present: true } },
        }),
    ],
    ['rule-changed', ({ Loan }) => (Loan.rules[0].then = { out: { before: 'back' } })],
    ['rule-changed', ({ Reader }) => delete Reader.rules[1].severity],
    ['closed', ({ Note }) => delete Note.open],
    ['closed', (_concepts, { vocabularies }) => delete vocabularies.topic.open],
    ['null-barred', (_concepts, { settings }) => delete settings.allow_null, lenient],
  ])('%s (%#)', (kind, edit, before = library) => {
    const { changes, models } = diffAfter((next) => edit(next.concepts, next), before);
    expect(changes).toMatchObject([{ kind, impact: 'breaking' }]);
    expect(models.map((model) => isValid(model, changes[0].example))).toEqual([true, false]);
  });

  it('a new unique key, with a record that a data set could hold twice', async () => {
    const { changes, models } = diffAfter(
      (next) => (next.concepts.Reader.unique = [['email']]),
      library,
    );

    expect(changes).toMatchObject([
      { kind: 'unique-added', impact: 'breaking', example: { repeated: true } },
    ]);

    const { concept, record } = changes[0].example;
    const results = await Promise.all(
      models.map((model) => validate(model, 'a.jsonl', jsonLines([record, record]), { concept })),
    );

    expect(results.map(({ invalid }) => invalid)).toEqual([0, 1]);
  });
});

it.each([
  ['breaking', ({ Book }) => (own(Book, 'title').iri = 'dct:alternative')],
  ['breaking', ({ Book }) => (own(Book, 'weight').unit = 'g')],

  ['breaking', (_concepts, { vocabularies }) => (vocabularies.honorific[1].iri += 'ship')],
  ['additive', ({ Adult }) => (Adult.refine.age.minimum = 16)],
  ['additive', ({ Adult }) => delete Adult.refine.status],
  ['additive', ({ Book }) => own(Book, 'pages').type.push('boolean')],
  ['additive', ({ Book }) => delete own(Book, 'topics').unique_items],
  ['additive', ({ Book }) => (Book.recommended = ['isbn'])],
  ['additive', ({ Book }) => delete Book.unique],
  ['additive', ({ Loan }) => delete Loan.rules],
  ['additive', ({ Loan }) => (Loan.rules[0].severity = 'warning')],
  ['additive', ({ Loan }) => (Loan.open = true)],
  ['additive', (_concepts, { settings }) => (settings.allow_null = true)],
  ['editorial', ({ Loan }) => (Loan.rules[0].id = 'in-order')],
  ['editorial', ({ Loan }) => (Loan.rules[0].message = 'Check the dates.')],
  ['editorial', ({ Adult }) => (Adult.refine.age.definition = 'In years.')],
  ['editorial', (_concepts, { properties }) => properties.isbn.synonyms.en.push('ISBN-13')],
])('one %s change (%#)', (impact, edit) =>
  expect(diffAfter((next) => edit(next.concepts, next), library).changes).toMatchObject([
    { impact },
  ]),
);

it("a profile's refinement and rule are compared too", () => {
  const path = 'vocab/profiles/p.yaml';
  const before = () => ({ ...library(), [path]: { id: 'p', concepts: { Adult: {} } } });
  const { changes } = diffAfter((next) => {
    next[path].concepts.Adult = {
      refine: { age: { minimum: 21 } },
      rules: [{ id: 'r', then: { email: { present: true } } }],
    };
  }, before);

  expect(changes.map(({ kind, impact, example }) => [kind, impact, example.concept])).toEqual([
    ['constraint-tightened', 'breaking', 'Adult'],
    ['rule-added', 'breaking', 'Adult'],
  ]);
});

it("a prefix that changes is a change of IRI, at the own property's line", () => {
  const { changes } = diffAfter(
    (next) => (next.settings.prefixes.dct = 'https://other.example.org/'),
    library,
  );

  expect(changes[0]).toMatchObject({ kind: 'iri-changed', file: 'concepts/Book.yaml', line: 4 });
});
