// Describes terms in RDFS, OWL and SKOS.
import { namespaceIri } from '../../model/codes.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import {
  termsOf,
  type Code,
  type Equivalence,
  type Model,
  type Property,
  type Term,
  type Vocabulary,
} from '../../model/model.ts';
import { absolute, artifactPaths, licenseIri } from '../../model/urls.ts';
import { byCodeUnit } from '../../source/collections.ts';
import type { EmittedFile } from '../emitter.ts';
import { publishedVocabularies } from '../published-terms.ts';
import {
  iri,
  irisOf,
  tagged,
  type Curie,
  type Resource,
  type Statements,
  type Value,
} from './graph.ts';

export const SKOS_MATCHES = {
  equivalent: 'exact',
  wider: 'broad',
  narrower: 'narrow',
  inexact: 'close',
} as const satisfies Record<Equivalence, string>;

function matches(targets: { uri?: string; match?: string }[]): Statements {
  const statements: Partial<Record<Curie, Value[]>> = {};
  const seen = new Set<string>();
  for (const { uri, match = 'related' } of targets) {
    if (!uri || match === 'none' || seen.has(uri)) {
      continue;
    }

    seen.add(uri);
    const predicate = `skos:${match}Match` as const;
    statements[predicate] = [...(statements[predicate] ?? []), iri(uri)];
  }

  return statements;
}

const retirement = ({ deprecated, replacedBy }: Term | Code): Statements => ({
  'owl:deprecated': deprecated || undefined,
  'dct:isReplacedBy': replacedBy && { iri: replacedBy.iri },
});

const byIri = (a: { iri: string }, b: { iri: string }): number => byCodeUnit(a.iri, b.iri);

function describeCode(code: Code): Resource {
  const scheme = { iri: code.vocabulary.iri };
  const targets = code.matches.map((match) => ({
    uri: match.iri,
    match: SKOS_MATCHES[match.equivalence],
  }));
  return {
    iri: code.iri,
    statements: {
      'rdf:type': iri('skos:Concept'),
      'skos:notation': code.code,
      'skos:prefLabel': tagged(code.label),
      'skos:definition': tagged(code.definition),
      'dct:identifier': code.source.standard_code,
      'skos:inScheme': scheme,
      'skos:topConceptOf': code.parent ? undefined : scheme,
      'skos:broader': code.parent && { iri: code.parent.iri },
      'skos:narrower': irisOf(code.children),
      ...retirement(code),
      ...matches([{ uri: namespaceIri(code), match: 'exact' }, ...targets]),
    },
  };
}

function describeMembers({ groups, codes }: Vocabulary): Resource[] {
  const collections = groups.map((group) => ({
    iri: group.iri,
    statements: {
      'rdf:type': iri('skos:Collection'),
      'skos:prefLabel': tagged(group.label),
      'skos:definition': tagged(group.definition),
      'skos:member': irisOf(group.codes),
    },
  }));
  return [...collections, ...[...codes.values()].map(describeCode)].sort(byIri);
}

function describeRange({ vocabulary, range, target, datatype }: Property): Statements {
  if (vocabulary) {
    return {
      'rdfs:range': iri(vocabulary.literalCodes ? 'xsd:string' : 'skos:Concept'),
      'dct:references': { iri: vocabulary.iri },
    };
  }

  const { rdf } = DATATYPES[datatype];
  const concept = range ?? (datatype === 'uri' ? target : undefined);
  // xsd:double is not within xsd:decimal, so one range for both would make valid data inconsistent.
  if (rdf.length > 1) {
    return { 'schema:rangeIncludes': rdf.map(iri) };
  }

  return {
    'rdfs:range': iri(concept?.iri ?? rdf[0] ?? 'rdfs:Resource'),
    'schema:rangeIncludes': concept && { iri: concept.iri },
  };
}

function describeKind(model: Model, term: Term): Statements {
  switch (term.kind) {
    case 'concept':
      return { 'rdfs:subClassOf': irisOf(term.supertypes) };
    case 'property':
      // rdfs:domain would make whatever has the property a member of every concept that lists it.
      return { 'schema:domainIncludes': irisOf(term.usedBy), ...describeRange(term) };
    case 'credential':
      return {
        'rdfs:seeAlso': iri(absolute(model.settings, artifactPaths(model).credentialSchema(term))),
      };
    case 'vocabulary':
      return {
        'skos:prefLabel': tagged(term.label),
        'skos:definition': tagged(term.definition),
        'dct:source': term.source.standard?.uri && iri(term.source.standard.uri),
        'dct:conformsTo': term.source.namespace && iri(term.source.namespace),
        'skos:hasTopConcept': irisOf([...term.codes.values()].filter(({ parent }) => !parent)),
      };
  }
}

const TYPES = {
  concept: 'rdfs:Class',
  credential: 'rdfs:Class',
  property: 'rdf:Property',
  vocabulary: 'skos:ConceptScheme',
};

/** A term, and after a vocabulary its collections and codes. */
export function describeTerm(model: Model, term: Term): Resource[] {
  const statements: Statements = {
    'rdf:type': iri(TYPES[term.kind]),
    'rdfs:label': tagged(term.label),
    'rdfs:comment': tagged(term.definition),
    'rdfs:isDefinedBy': { iri: model.settings.baseUri },
    'vs:term_status': term.maturity,
    ...retirement(term),
    ...matches(term.equivalents),
    ...describeKind(model, term),
  };
  return [
    { iri: term.iri, statements },
    ...(term.kind === 'vocabulary' ? describeMembers(term) : []),
  ];
}

export function describeModel(model: Model): Resource[] {
  const { settings } = model;
  const license = licenseIri(settings);
  const header: Statements = {
    'rdf:type': iri('owl:Ontology'),
    'dct:title': settings.name,
    'rdfs:label': settings.name,
    'dct:description': tagged(settings.description),
    'owl:versionInfo': settings.version,
    'owl:versionIRI': iri(absolute(settings, artifactPaths(model).whole('ttl'))),
    'dct:license': license ? iri(license) : settings.license,
    'vs:term_status': settings.maturity,
  };
  return [
    { iri: settings.baseUri, statements: header },
    ...termsOf(model)
      .sort(byIri)
      .flatMap((term) => describeTerm(model, term)),
  ];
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
      return publishedVocabularies(model).map(termFile);
  }
}
