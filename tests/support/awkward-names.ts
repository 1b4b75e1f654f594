import { filesOf, modelOf } from './projects.ts';

export const LONG = 'a-vocabulary-with-a-very-long-name';

export const files = filesOf(
  modelOf({
    settings: { languages: ['en', 'fr'] },
    concepts: {
      History: {
        label: { en: 'History', fr: 'Passé: [1/2]' },
        properties: ['zip', 'day', 'size', 'ok', 'one', 'two', 'ids'],
      },
      Id: { properties: ['zip'] },
    },
    properties: {
      zip: { label: { en: '=1+1', fr: 'Code postal' }, definition: 'Where\u0001 <post> goes.' },
      day: { type: 'date' },
      size: { type: 'integer', minimum: 0 },
      ok: { type: 'boolean' },
      one: { vocabulary: `${LONG}-1` },
      two: { vocabulary: `${LONG}-2` },
      ids: { type: 'concept:Id', cardinality: 'multiple' },
    },
    vocabularies: {
      [`${LONG}-1`]: [
        { code: '01', label: { en: '@one', fr: 'Un' } },
        { code: 'old', deprecated: true },
      ],
      [`${LONG}-2`]: Array.from({ length: 3000 }, (_, index) => `c${index}`),
    },
  }),
);
