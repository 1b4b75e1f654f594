import { Parser } from 'n3';
import { expect, it } from 'vitest';
import { contextDocument } from '../../src/emit/context/context.ts';
import { loadModel } from '../../src/model/project.ts';
import { sampleValues } from '../../src/records/samples/values.ts';
import { nquads } from '../support/judges.ts';
import { library } from '../support/library-standard.ts';
import { python } from '../support/other-engines.ts';
import { CORPUS, modelOf, ROOT } from '../support/projects.ts';
const DATA = 'https://data.example.org/';

/** A record with a value for each key whose triples every processor writes alike. */
function recordOf(concept) {
  const isCompared = ({ types }) =>
    types.every(({ datatype }) => !['decimal', 'json', 'geojson_geometry'].includes(datatype));
  const entries = concept.fields.filter(isCompared).flatMap((field) =>
    sampleValues(field)
      .slice(0, 1)
      .map((value) => [field.name, value]),
  );
  return {
    [concept.idKey]: `${DATA}1`,
    [concept.typeKey]: concept.name,
    ...Object.fromEntries(entries),
  };
}

/** rdflib cannot read a model that has `type` as an ordinary key. */
function withoutOwnType(description) {
  const { Book } = description.concepts;
  Book.properties = Book.properties.filter(({ id }) => id !== 'type');
  return description;
}

const triplesIn = (text) =>
  new Parser()
    .parse(text)
    .map(({ predicate, object }) => `${predicate.id} ${object.id}`)
    .sort();

it.each([
  ['the corpus', () => loadModel(CORPUS)],
  ['the bundled vocabulary', () => loadModel(ROOT)],
  ['a standard with scoped keys', () => modelOf(withoutOwnType(library()))],
])('PyLD, rdflib and jsonld.js give the same graph for each concept of %s', async (_name, load) => {
  const model = load();
  const records = [...model.concepts.values()].map(recordOf);

  for (const flavour of ['fallback', 'strict']) {
    const { '@context': context } = contextDocument(model, flavour);
    const others = python('graphs.py', { context, records, base: DATA });
    for (const [index, record] of records.entries()) {
      const expected = triplesIn(await nquads({ '@context': context, ...record }, { base: DATA }));
      expect(triplesIn(others[index].pyld), `PyLD ${record.type}`).toEqual(expected);
      expect(triplesIn(others[index].rdflib), `rdflib ${record.type}`).toEqual(expected);
    }
  }
});
