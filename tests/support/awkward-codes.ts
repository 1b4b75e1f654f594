import { graphOf } from './judges.ts';
import { filesOf, modelOf } from './projects.ts';

export const CODES = [
  'id',
  'type',
  'name',
  'role',
  'A',
  'sub',
  'N/A',
  'a b',
  'é',
  'x:y',
  '10:30',
  '100%',
  '..',
  'a#b?',
];

const model = modelOf({
  settings: { languages: ['en', 'fr'] },
  concepts: {
    A: {
      label: { en: 'Say "a"\\', fr: 'Un\nA' },
      maturity: 'normative',
      properties: ['role', 'name', 'schema', 'friend'],
      external_equivalents: {
        x: { uri: 'https://x.example/a b', match: 'close' },
        y: { match: 'none' },
      },
    },
    B: { supertypes: ['A'], replaced_by: 'A' },
  },
  properties: { role: { vocabulary: 'v' }, name: {}, schema: {}, friend: { type: 'concept:A' } },
  vocabularies: {
    v: CODES,
    tree: {
      namespace: 'urn:x:tree',
      values: [
        { code: 'top', standard_code: '1' },
        { code: 'low', parent: 'top', matches: [{ uri: 'urn:y#2', equivalence: 'wider' }] },
      ],
      groups: [{ id: 'g', codes: ['low'] }],
    },
  },
});

export const files = filesOf(model);
export const graph = graphOf(files.text('v/draft/t.ttl'));
