// Outside consumers of the artifacts. They share no code with Termpress.
import { contexts } from '@digitalbazaar/credentials-context';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import jsonld from 'jsonld';
import { Parser, Store } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';

export const VC_CONTEXT = 'https://www.w3.org/ns/credentials/v2';

export function schemaJudge(schema, formats = true) {
  const ajv = new Ajv2020({
    strict: true,
    allErrors: true,
    validateFormats: formats,
    code: { optimize: false },
  });

  addFormats(ajv);
  return ajv.compile(schema);
}

export const offline = (documents = {}) => ({
  safe: true,
  documentLoader: async (url) => {
    const document = documents[url] ?? contexts.get(url);
    if (!document) {
      throw new Error(`no network: ${url}`);
    }

    return { documentUrl: url, document };
  },
});

export const nquads = (document, options = {}) =>
  jsonld.toRDF(document, { ...offline(), ...options, format: 'application/n-quads' });

export const canonical = (document, options = {}) =>
  jsonld.canonize(document, { ...offline(), ...options });

export const graphOf = (text) => new Store(new Parser().parse(text));

export const objectsOf = (graph, subject, predicate) =>
  graph
    .getObjects(subject, predicate, null)
    .map(({ value }) => value)
    .sort();

/** Gives the SHACL results for a record; a record that does not expand in safe mode has one too. */
export function rdfJudge(context, shapes) {
  const validator = new SHACLValidator(graphOf(shapes));
  return async (record, type, typeKey = 'type') => {
    const text = await nquads(
      { '@context': context['@context'], [typeKey]: type, ...record },
      { base: 'https://data.example.org/' },
    ).catch((error) => error);
    return typeof text === 'string'
      ? (await validator.validate(graphOf(text))).results
      : [{ message: [{ value: text.message }] }];
  };
}

/** SHACL's own verdict counts warnings too. */
export const isViolation = ({ severity }) => !severity?.value.endsWith('#Warning');
