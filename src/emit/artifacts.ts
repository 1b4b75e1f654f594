import { crosswalksOf } from '../model/crosswalk.ts';
import { termsOf, type Concept, type Model, type Term, type Vocabulary } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import { artifactPaths } from '../model/urls.ts';
import { contextDocument } from './context.ts';
import { pointsAtStandard, standardCorrespondences, systemCorrespondences } from './correspondences.ts';
import { credentialSchema, typeMetadata } from './credentials.ts';
import { declarations } from './declarations.ts';
import { codeSystem, conceptMap, valueSet } from './fhir.ts';
import { conceptSchema } from './json-schema/json-schema.ts';
import { compactJsonText, jsonText, type Artifact, type ArtifactKind } from './json-text.ts';
import { modelJson } from './model-json.ts';
import { jsonLd } from './rdf/json-ld.ts';
import { describeModel, describeTerm, ownPrefixes } from './rdf/ontology.ts';
import { shapes } from './rdf/shapes.ts';
import { turtle } from './rdf/turtle.ts';
import { sssom } from './sssom.ts';
import { conceptTable, crosswalkTable, csv, vocabularyTable } from './tables.ts';
import { definitionWorkbook } from './workbook/definition.ts';
import { newWorkbookCache, templateWorkbook, type WorkbookCache } from './workbook/template.ts';

const artifact = (kind: ArtifactKind, path: string, render: Artifact['render'], term?: Term): Artifact => ({
  kind,
  path,
  render,
  term,
});

function contextAndShapes(model: Model): Artifact[] {
  const paths = artifactPaths(model);
  return [
    artifact('context', paths.context('fallback'), () => jsonText(contextDocument(model, 'fallback'))),
    artifact('strictContext', paths.context('strict'), () => jsonText(contextDocument(model, 'strict'))),
    artifact('shapes', paths.shapes, () => shapes(model)),
  ];
}

function wholeVocabulary(model: Model): Artifact[] {
  const paths = artifactPaths(model);
  return [
    artifact('jsonld', paths.whole('jsonld'), () => jsonLd(describeModel(model))),
    artifact('turtle', paths.whole('ttl'), () => turtle(describeModel(model), ownPrefixes(model))),
    artifact('model', paths.model, () => `${JSON.stringify(modelJson(model))}\n`),
    artifact('declarations', paths.whole('d.ts'), () => declarations(model)),
  ];
}

function linkedData(model: Model, term: Term): Artifact[] {
  const paths = artifactPaths(model);
  return [
    artifact('jsonld', paths.rdf(term, 'jsonld'), () => jsonLd(describeTerm(model, term)), term),
    artifact('turtle', paths.rdf(term, 'ttl'), () => turtle(describeTerm(model, term), ownPrefixes(model)), term),
  ];
}

function schemas(model: Model, concept: Concept): Artifact[] {
  const paths = artifactPaths(model);
  const render = (open: boolean): string => compactJsonText(conceptSchema(model, concept, open));
  const hasCopy = model.edition.kind === 'draft';
  // The copy is rendered next, and takes this text instead of making it again.
  const forCopy: string[] = [];
  const strict = (): string => (hasCopy ? (forCopy[0] ??= render(false)) : render(false));
  return [
    artifact('schema', paths.schema(concept), strict, concept),
    ...(hasCopy
      ? [artifact('schemaCopy', paths.schemaCopy(concept), () => forCopy.pop() ?? render(false), concept)]
      : []),
    artifact('openSchema', paths.schema(concept, true), () => render(true), concept),
  ];
}

function tables(model: Model, concept: Concept, cache: WorkbookCache): Artifact[] {
  const paths = artifactPaths(model);
  return [
    ...model.settings.languages.map((language) => ({
      ...artifact(
        'template',
        paths.template(concept, language),
        () => templateWorkbook(model, concept, { language, cache }),
        concept,
      ),
      language,
    })),
    artifact('definition', paths.definition(concept), () => definitionWorkbook(model, concept, cache), concept),
    artifact('csv', paths.csv(concept), () => csv(conceptTable(model, concept)), concept),
  ];
}

const codeTable = (model: Model, vocabulary: Vocabulary): Artifact =>
  artifact('csv', artifactPaths(model).csv(vocabulary), () => csv(vocabularyTable(model, vocabulary)), vocabulary);

function terminology(model: Model, vocabulary: Vocabulary): Artifact[] {
  const paths = artifactPaths(model);
  const maps = vocabulary.mappings.map((mapping) => ({
    path: paths.conceptMap(vocabulary, mapping.system),
    name: mapping.system.id,
    rows: () => systemCorrespondences(model, vocabulary, mapping),
  }));
  if (pointsAtStandard(vocabulary))
    maps.push({
      path: paths.conceptMap(vocabulary),
      name: 'standard',
      rows: () => standardCorrespondences(vocabulary),
    });
  return [
    artifact(
      'codeSystem',
      paths.fhir(vocabulary, 'CodeSystem'),
      () => jsonText(codeSystem(model, vocabulary)),
      vocabulary,
    ),
    artifact('valueSet', paths.fhir(vocabulary, 'ValueSet'), () => jsonText(valueSet(model, vocabulary)), vocabulary),
    ...maps.map(({ path, name, rows }) =>
      artifact('conceptMap', path, () => jsonText(conceptMap(model, vocabulary, path, name, rows())), vocabulary),
    ),
    ...(maps.length > 0
      ? [artifact('sssom', paths.sssom(vocabulary), () => sssom(model, vocabulary), vocabulary)]
      : []),
  ];
}

function profileArtifacts(model: Model): Artifact[] {
  if (model.edition.kind !== 'profile') return [];
  const { id, concepts, vocabularies } = model.edition.profile;
  const cache = newWorkbookCache();
  return [
    ...contextAndShapes(model),
    ...[...concepts.keys()].flatMap((concept) => [...schemas(model, concept), ...tables(model, concept, cache)]),
    ...[...vocabularies.keys()].flatMap((vocabulary) => [
      codeTable(model, vocabulary),
      ...linkedData(model, vocabulary),
    ]),
  ].map((item) => ({ ...item, profile: id }));
}

/** What a release freezes: everything that a program reads. */
export function machineArtifacts(model: Model): Artifact[] {
  const paths = artifactPaths(model);
  return [
    ...contextAndShapes(model),
    ...wholeVocabulary(model),
    ...[...model.concepts.values()].flatMap((concept) => schemas(model, concept)),
    ...[...model.vocabularies.values()].map((vocabulary) => codeTable(model, vocabulary)),
    ...[...model.credentials.values()].flatMap((credential) => [
      artifact(
        'credentialSchema',
        paths.credentialSchema(credential),
        () => compactJsonText(credentialSchema(model, credential)),
        credential,
      ),
      artifact(
        'typeMetadata',
        paths.typeMetadata(credential),
        () => compactJsonText(typeMetadata(model, credential)),
        credential,
      ),
    ]),
  ];
}

/** Every artifact of the working sources. The quick ones come first, since pages wait for their sizes. */
export function artifactsOf(model: Model): Artifact[] {
  const cache = newWorkbookCache();
  return [
    ...termsOf(model).flatMap((term) => linkedData(model, term)),
    ...[...model.vocabularies.values()].flatMap((vocabulary) => terminology(model, vocabulary)),
    ...crosswalksOf(model.systems).map((crosswalk) =>
      artifact('crosswalk', artifactPaths(model).crosswalk(crosswalk.from, crosswalk.to), () =>
        csv(crosswalkTable(crosswalk)),
      ),
    ),
    ...machineArtifacts(model),
    ...[...model.concepts.values()].flatMap((concept) => tables(model, concept, cache)),
    ...[...model.profiles.keys()].flatMap((id) => profileArtifacts(profileModel(model, id))),
  ];
}
