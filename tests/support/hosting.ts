import { sources } from './projects.ts';

export const SERVED_PROJECT = sources({
  concepts: { Person: { properties: ['person'] } },
  properties: { person: { vocabulary: 'v' } },
  vocabularies: { v: ['a', 'N/A'] },
  'concepts/credentials/c.yaml': { id: 'C', subject_concept: 'Person' },
});

/**
 * What `termpress preview` and the nginx recipe must both do: path, Accept, the media type, and
 * where the request ends.
 */
export const NEGOTIATED = [
  ['Person', 'text/html,application/xhtml+xml,*/*;q=0.8', 'text/html', 'Person/'],
  ['Person', '*/*', 'text/html', 'Person/'],
  ['Person', 'application/ld+json', 'application/ld+json', 'Person.jsonld'],
  ['Person', 'text/turtle, text/html;q=0.5', 'text/turtle', 'Person.ttl'],
  ['person', 'text/html', 'text/html', 'properties/person/'],
  ['person', 'text/turtle', 'text/turtle', 'properties/person.ttl'],
  ['vocab/v', 'text/turtle', 'text/turtle', 'vocab/v.ttl'],
  ['vocab/v/a', 'text/turtle', 'text/turtle', 'vocab/v.ttl'],
  ['schemas/credentials/C', '*/*', 'application/json', 'schemas/credentials/C'],
  ['schemas/Person.schema.json', '*/*', 'application/schema+json', 'schemas/Person.schema.json'],
  ['ctx/draft.jsonld', '*/*', 'application/ld+json', 'ctx/draft.jsonld'],
  ['vocab/v.csv', '*/*', 'text/csv', 'vocab/v.csv'],
  ['', 'text/html', 'text/html', ''],
];
