// The files that hold the ontology, in either syntax.
import { termsOf, type Model, type Term } from '../../model/model.ts';
import { artifactPaths } from '../../model/urls.ts';
import type { EmittedFile, PublishedName } from '../emitter.ts';
import { publishedVocabularies } from '../published-terms.ts';
import type { Resource } from './graph.ts';
import { describeModel, describeTerm } from './ontology.ts';

/** The IRIs that a term's statements define, and the range that they give a property. */
function publishedNames(model: Model, term: Term): PublishedName[] {
  return describeTerm(model, term).flatMap(({ iri: name, statements }): PublishedName[] => {
    const notation = statements['skos:notation'];
    const defined = {
      sort: 'IRI',
      name,
      term,
      code: typeof notation === 'string' ? notation : undefined,
    };
    const meanings = [statements['rdfs:range'], statements['schema:rangeIncludes']]
      .flat()
      .flatMap((value) => (typeof value === 'object' && 'iri' in value ? [value.iri] : []));
    return term.kind === 'property'
      ? [defined, { sort: 'range', name: term.key, meanings, term }]
      : [defined];
  });
}

/** Short names for the project's own IRIs in Turtle. */
export const ownPrefixes = ({ settings }: Model): Record<string, string> => ({
  '': settings.baseUri,
});

/**
 * The files of one RDF syntax: the draft has the whole and each term, a release the whole, a
 * profile its vocabularies.
 */
export function ontologyFiles(
  model: Model,
  extension: 'jsonld' | 'ttl',
  write: (resources: Resource[]) => string,
): EmittedFile[] {
  const paths = artifactPaths(model);
  const whole: EmittedFile = {
    path: paths.whole(extension),
    render: () => write(describeModel(model)),
    names: () => termsOf(model).flatMap((term) => publishedNames(model, term)),
  };
  const termFile = (term: Term): EmittedFile => ({
    path: paths.rdf(term, extension),
    term,
    render: () => write(describeTerm(model, term)),
  });

  switch (model.edition.kind) {
    case 'draft':
      return [...termsOf(model).map(termFile), whole];
    case 'release':
      return [whole];
    case 'profile':
      return publishedVocabularies(model).map((term) => ({
        ...termFile(term),
        names: () => publishedNames(model, term),
      }));
  }
}
