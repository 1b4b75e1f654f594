// Describes terms in RDFS, OWL and SKOS.
import { namespaceIri, standardCodesOf } from '../../model/codes.ts';
import { DATATYPES } from '../../model/datatypes.ts';
import { namedDemands } from '../../model/describe.ts';
import type { Field, Rule, UniqueKey, ValueType } from '../../model/field-types.ts';
import { fieldsOf } from '../../model/fields.ts';
import {
  termsOf,
  type BaseStandard,
  type Code,
  type Concept,
  type Equivalence,
  type Model,
  type Property,
  type Term,
  type Vocabulary,
} from '../../model/model.ts';
import { isWithin } from '../../model/narrowing.ts';
import { rdfMeaningOf } from '../../model/rdf-form.ts';
import { translatorFor } from '../../model/text.ts';
import { absolute, artifactPaths, homeOf, licenseIri } from '../../model/urls.ts';
import { byCodeUnit, getOrCreate } from '../../source/collections.ts';
import {
  entriesOf,
  iri,
  irisOf,
  tagged,
  type Curie,
  type Resource,
  type Statements,
  type Value,
} from './graph.ts';
import { owlKeysOf, restrictionsOf } from './restrictions.ts';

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

/** A SKOS match would make the vocabulary a Concept, and no ConceptScheme may be one. */
function relatedSchemes({ equivalents }: Vocabulary): Statements {
  const { 'skos:exactMatch': same, ...others } = matches(equivalents);
  return {
    'schema:sameAs': same,
    'dct:relation': entriesOf(others).flatMap(([, values]) => values),
  };
}

const retirement = ({ deprecated, replacedBy }: Term | Code): Statements => ({
  'owl:deprecated': deprecated || undefined,
  'dct:isReplacedBy': replacedBy && { iri: replacedBy.iri },
});

const byIri = (a: { iri: string }, b: { iri: string }): number => byCodeUnit(a.iri, b.iri);

/** SKOS lets no text be both a preferred and an alternative label. */
function altLabels({ synonyms, label }: Term | Code): Value[] {
  return Object.entries(synonyms).flatMap(([language, names]) =>
    [...new Set(names)]
      .filter((name) => name !== label[language])
      .flatMap((name) => tagged({ [language]: name })),
  );
}

const SKOS_CONCEPT = iri('skos:Concept');

function describeCode(code: Code): Resource {
  const scheme = { iri: code.vocabulary.iri };
  const targets = code.matches.map((match) => ({
    uri: match.iri,
    match: SKOS_MATCHES[match.equivalence],
  }));
  return {
    iri: code.iri,
    statements: {
      'rdf:type': SKOS_CONCEPT,
      'skos:notation': code.code,
      'skos:prefLabel': tagged(code.label),
      'skos:definition': tagged(code.definition),
      'skos:altLabel': altLabels(code),
      'dct:identifier': standardCodesOf(code),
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

function rangeNames({ vocabulary, range, target, datatype }: ValueType): string[] {
  if (vocabulary) {
    return [vocabulary.literalCodes ? 'xsd:string' : 'skos:Concept'];
  }

  const concept = range ?? (datatype === 'uri' ? target : undefined);
  const { rdf } = DATATYPES[datatype];
  if (concept) {
    return [concept.iri];
  }

  return rdf.length > 0 ? rdf : ['rdfs:Resource'];
}

/**
 * `rdfs:range` holds for every use anywhere, so it is stated only of our own property, where no
 * concept departs from it.
 */
function describeRange(property: Property, { settings }: Model): Statements {
  const uses = fieldsOf(property.usedBy.flatMap(({ family }) => family)).filter(
    (field) => field.property === property,
  );
  const types = [property, ...uses].flatMap((use) => use.types);
  const [name = '', ...others] = property.types.flatMap(rangeNames);
  const keepsToIt = (use: Field): boolean =>
    isWithin(use, property) && rdfMeaningOf(use) === rdfMeaningOf(property);

  // xsd:double is not within xsd:decimal, so a decimal has several names too.
  const isExact =
    others.length === 0 &&
    uses.every(keepsToIt) &&
    property.iri === settings.baseUri + property.path;
  const references = irisOf(new Set(types.flatMap(({ vocabulary }) => vocabulary ?? [])));
  if (!isExact) {
    return {
      'schema:rangeIncludes': [...new Set(types.flatMap(rangeNames))].map(iri),
      'dct:references': references,
    };
  }

  const isConcept = (property.range ?? property.target)?.iri === name;
  return {
    'rdfs:range': iri(name),
    'schema:rangeIncludes': isConcept ? { iri: name } : undefined,
    'dct:references': references,
  };
}

function describeConcept(concept: Concept, model: Model): Statements {
  const isOwn = ({ declaredBy }: Rule | UniqueKey): boolean => declaredBy === concept;
  const own = {
    ...concept,
    rules: concept.rules.filter(isOwn),
    unique: concept.unique.filter(isOwn),
  };
  const notesIn = (language: string): Value[] =>
    namedDemands(own, language).flatMap((sentence) =>
      tagged({ [language]: translatorFor(model, language).say(sentence) }),
    );

  return {
    'rdfs:subClassOf': [...irisOf(concept.supertypes), ...restrictionsOf(concept)],
    'owl:hasKey': owlKeysOf(concept),
    // OWL describes, and checks nothing, so rules are only named.
    'skos:scopeNote': model.settings.languages.flatMap(notesIn),
  };
}

function describeKind(model: Model, term: Term): Statements {
  switch (term.kind) {
    case 'concept':
      return describeConcept(term, model);
    case 'property':
      // rdfs:domain would make whatever has the property a member of every concept that lists it.
      return {
        'schema:domainIncludes': irisOf(term.usedBy),
        ...describeRange(term, model),
        'schema:unitText': term.unit,
      };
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

const described = new WeakMap<Model, WeakMap<Term, Resource[]>>();

/**
 * A term, and after a vocabulary its collections and codes. They are kept, since each goes into
 * four files.
 */
export function describeTerm(model: Model, term: Term): Resource[] {
  const ofModel = getOrCreate(described, model, () => new WeakMap<Term, Resource[]>());
  return getOrCreate(ofModel, term, () => resourcesOf(model, term));
}

function resourcesOf(model: Model, term: Term): Resource[] {
  const address = model.settings.baseUri + term.path;
  const owner = term.borrowedFrom ?? model.settings;
  const statements: Statements = {
    'rdf:type': iri(TYPES[term.kind]),
    'rdfs:label': tagged(term.label),
    'rdfs:comment': tagged(term.definition),
    'skos:altLabel': altLabels(term),
    ...(term.iri === homeOf(term, model.settings) && {
      'rdfs:isDefinedBy': { iri: owner.baseUri },
    }),
    ...(term.iri !== address && { 'schema:mainEntityOfPage': { iri: address } }),
    'vs:term_status': term.maturity,
    ...retirement(term),
    ...(term.kind === 'vocabulary' ? relatedSchemes(term) : matches(term.equivalents)),
    ...describeKind(model, term),
  };
  return [
    { iri: term.iri, statements },
    ...(term.kind === 'vocabulary' ? describeMembers(term) : []),
  ];
}

/** Two vocabularies may list one code, but SKOS gives it one preferred label in a language. */
function labelledOnce(resources: Resource[]): Resource[] {
  const labelled = new Set<string>();
  return resources.map((resource) => {
    const preferred = resource.statements['skos:prefLabel'];
    const isRepeat = labelled.has(resource.iri);
    labelled.add(resource.iri);
    if (!isRepeat || preferred === undefined) {
      return resource;
    }

    const labels = [preferred, resource.statements['skos:altLabel'] ?? []].flat();
    const moved = { 'skos:prefLabel': undefined, 'skos:altLabel': undefined, 'rdfs:label': labels };
    return { iri: resource.iri, statements: { ...resource.statements, ...moved } };
  });
}

/** Credits a standard whose terms are repeated here. */
function describeBase(base: BaseStandard): Resource {
  const license = licenseIri(base);
  return {
    iri: base.baseUri,
    statements: {
      'dct:title': base.name,
      'owl:versionInfo': base.version,
      'dct:license': license ? iri(license) : base.license,
      'dct:rights': tagged(base.notice),
    },
  };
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
    'dct:requires': settings.bases.map(({ baseUri }) => ({ iri: baseUri })),
  };
  return [
    { iri: settings.baseUri, statements: header },
    ...settings.bases.map(describeBase),
    ...labelledOnce(
      termsOf(model)
        .sort(byIri)
        .flatMap((term) => describeTerm(model, term)),
    ),
  ];
}
