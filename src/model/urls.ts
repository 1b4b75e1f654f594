// The URL table: the address of every page and artifact.
import { lenderOf } from '../source/bases/borrowed.ts';
import type {
  BaseStandard,
  Code,
  Concept,
  Credential,
  Model,
  Settings,
  Term,
  TermBase,
  Vocabulary,
} from './model.ts';
import type { System } from './system-types.ts';
import { getOrCreate } from '../source/collections.ts';

/** The site's own pages. */
export const ROUTES = {
  home: '',
  concepts: 'concepts',
  properties: 'properties',
  vocabularies: 'vocab',
  credentials: 'credentials',
  systems: 'systems',
  crosswalk: 'crosswalk',
  profiles: 'profiles',
  guides: 'guides',
  references: 'references',
  downloads: 'downloads',
  versions: 'versions',
  check: 'check',
  search: 'search',
} as const;

export type Route = keyof typeof ROUTES;

/** Where Astro puts the site's scripts and style sheets. */
export const ASSETS_FOLDER = '_astro';

/** Top-level names that no term or domain may take, in any letter case. */
export const RESERVED_NAMES: readonly string[] = [
  ...Object.values(ROUTES),
  'schemas',
  'ctx',
  'v',
  'pagefind',
  ASSETS_FOLDER,
  '_headers',
  '_redirects',
];

export const SITE_FILES = {
  manifest: 'manifest.json',
  notFound: '404.html',
  sitemap: 'sitemap.xml',
  llms: 'llms.txt',
  headers: '_headers',
  redirects: '_redirects',
  search: 'pagefind/',
  checkerSource: 'check/project.json',
  marker: '.termpress.json',
} as const;

const RELEASES_PREFIX = 'v/';

export function termPath(kind: Term['kind'], key: string): string {
  if (kind === 'vocabulary') {
    return `${ROUTES.vocabularies}/${key}`;
  }

  return kind === 'credential' ? `${ROUTES.credentials}/${key}` : key;
}

/** A term's address in the standard that owns it. */
export const homeOf = ({ borrowedFrom, path }: TermBase, settings: Settings): string =>
  (borrowedFrom ?? settings).baseUri + path;

/** Gives each concept and property a location that no other file has, whatever the letter case. */
export function placeTerms(terms: Term[], { languages }: Settings): void {
  const taken = new Set(
    [...RESERVED_NAMES, ...languages, ...terms.flatMap(({ domain }) => domain ?? [])].map((name) =>
      name.toLowerCase(),
    ),
  );

  for (const term of terms) {
    const folded = term.path.toLowerCase();
    if (taken.has(folded)) {
      term.location = `${term.kind === 'concept' ? ROUTES.concepts : ROUTES.properties}/${term.path}`;
    }

    taken.add(folded);
  }
}

/**
 * A code as it ends its IRI. `/` and `:` stay, since a JSON-LD term that holds one must expand to
 * itself.
 */
export function codeSegment(code: string): string {
  if (/^[\w-]+$/.test(code)) {
    return code;
  }

  const encoded = encodeURIComponent(code.toWellFormed())
    .replaceAll('%2F', '/')
    .replaceAll('%3A', ':');
  return encoded.replace(/(?<=^|\/)\.\.?(?=\/|$)/g, (dots) => '%2E'.repeat(dots.length));
}

/** The ids that a vocabulary's page has for its own parts. */
const PAGE_IDS = new Set([
  'main',
  'downloads',
  'system-mappings',
  'evidence',
  'equivalents',
  'references',
  'history',
]);

/** The id of the row of the code whose IRI ends so. In a segment, `=` is always encoded. */
export const anchorOfSegment = (segment: string): string =>
  PAGE_IDS.has(segment) ? `=${segment}` : segment;

export const codeAnchor = ({ code }: Pick<Code, 'code'>): string =>
  anchorOfSegment(codeSegment(code));

export const groupIri = (vocabulary: Vocabulary, id: string): string =>
  `${vocabulary.codeNamespace.slice(0, -1)}#group-${id}`;

export const claimIri = ({ baseUri }: Settings, key: string): string =>
  `${baseUri}${ROUTES.credentials}#${key}`;

export const shapesNamespace = (model: Model): string =>
  `${absolute(model.settings, artifactPaths(model).shapes)}#`;

/** A code's IRI in the namespace of its standard: `urn:iso:std:iso:5218#1`. */
export function standardIri(namespace: string, code: string): string {
  return `${namespace}${/[#/]$/.test(namespace) ? '' : '#'}${codeSegment(code)}`;
}

export const absolute = ({ baseUri }: Settings, path: string): string => baseUri + encodeURI(path);
const basePaths = new Map<string, string>();

export const basePath = ({ baseUri }: Settings): string =>
  getOrCreate(basePaths, baseUri, () => new URL(baseUri).pathname);

export const href = (settings: Settings, path: string): string =>
  basePath(settings) + encodeURI(path);

const languagePrefix = ({ languages }: Settings, language: string): string =>
  language === languages[0] ? '' : `${language}/`;

/** The folder of a page, given its location: `fr/Person/`. */
export const pagePath = (settings: Settings, language: string, location: string): string =>
  languagePrefix(settings, language) + (location && `${location}/`);

export const systemLocation = ({ id }: System): string => `${ROUTES.systems}/${id}`;

export const crosswalkLocation = (from: System, to: System): string =>
  `${ROUTES.crosswalk}/${from.id}/${to.id}`;

export const profileLocation = (id: string): string => `${ROUTES.profiles}/${id}`;
export const guideLocation = (slug: string): string => `${ROUTES.guides}/${slug}`;
export const releaseFolder = (version: string): string => `${RELEASES_PREFIX}${version}/`;

/** The sources of a release, for the "Check my data" page. */
export const checkerReleasePath = (version: string): string =>
  `${ROUTES.check}/releases/${version}.json`;

/** A release's own folder holds only what was frozen, so its archive stands beside the page. */
export const releaseArchivePath = (id: string, version: string): string =>
  `${ROUTES.downloads}/${id}-${version}.zip`;

export type ContextFlavour = 'fallback' | 'strict';
const contextFile = (stem: string, flavour: ContextFlavour): string =>
  `${stem}${flavour === 'strict' ? '.strict' : ''}.jsonld`;

export const frozenContext = (version: string, flavour: ContextFlavour): string =>
  contextFile(`${releaseFolder(version)}context`, flavour);

export const seriesOf = (version: string): string => version.split('.', 2).join('.');

/** The context that follows a minor series: `ctx/v0.1.jsonld`, also served as `ctx/v0.1`. */
export function seriesContexts(version: string, flavour: ContextFlavour): string[] {
  const stem = `ctx/v${seriesOf(version)}`;
  return flavour === 'strict' ? [contextFile(stem, flavour)] : [contextFile(stem, flavour), stem];
}

/** Whether a path is that of a context: the draft's, a release's or a series'. */
export const isContextPath = (path: string): boolean =>
  /^(ctx\/(draft|v\d+\.\d+)|v\/[\d.]+\/context)((\.strict)?\.jsonld)?$/.test(path);

export const codePage = (code: Code): string => `${code.vocabulary.path}/${code.code}/`;

export interface ArtifactPaths {
  context: (flavour: ContextFlavour) => string;
  whole: (extension: 'jsonld' | 'ttl' | 'd.ts' | 'openapi.json' | 'zip') => string;
  shapes: string;
  model: string;
  source: string;
  rdf: (term: Term, extension: 'jsonld' | 'ttl') => string;
  schema: (concept: Concept, open?: boolean) => string;
  schemaCopy: (concept: Concept) => string;
  wholeSchema: (open?: boolean) => string;
  csv: (term: Concept | Vocabulary) => string;
  definition: (concept: Concept) => string;
  form: (concept: Concept) => string;
  template: (concept: Concept, language: string) => string;
  credentialSchema: (credential: Credential) => string;
  typeMetadata: (credential: Credential) => string;
  fhir: (vocabulary: Vocabulary, resource: 'CodeSystem' | 'ValueSet') => string;
  conceptMap: (vocabulary: Vocabulary, system?: System) => string;
  sssom: (vocabulary: Vocabulary) => string;
  crosswalk: (from: System, to: System) => string;
}

/** The folder under which a release or a profile repeats the draft's files. The draft has none. */
export function editionFolder({ settings, edition }: Model): string {
  if (edition.kind === 'draft') {
    return '';
  }

  if (edition.kind === 'release') {
    return releaseFolder(settings.version);
  }

  const release = edition.isFrozen ? releaseFolder(settings.version) : '';
  return `${release}${profileLocation(edition.profile.id)}/`;
}

/**
 * The path of every artifact, relative to `base_uri`. A release and a profile repeat the draft's
 * under a folder.
 */
export function artifactPaths(model: Model): ArtifactPaths {
  const { settings } = model;
  const root = editionFolder(model);
  const whole = `${root || releaseFolder('draft')}${settings.id}`;
  return {
    context: (flavour) => contextFile(root ? `${root}context` : 'ctx/draft', flavour),
    whole: (extension) => `${whole}.${extension}`,
    shapes: `${whole}.shacl.ttl`,
    model: `${root}vocabulary.json`,
    source: `${root || releaseFolder('draft')}source.json`,
    rdf: (term, extension) => `${root}${term.location}.${extension}`,
    schema: (concept, open) =>
      `${root}schemas/${concept.location}${open ? '.open' : ''}.schema.json`,
    schemaCopy: (concept) => `${root}${concept.location}.schema.json`,
    wholeSchema: (open) => `${whole}${open ? '.open' : ''}.schema.json`,
    csv: (term) => `${root}${term.location}.csv`,
    definition: (concept) => `${root}${concept.location}-definition.xlsx`,
    form: (concept) => `${root}${concept.location}-form.xlsx`,
    template: (concept, language) =>
      `${languagePrefix(settings, language)}${root}${concept.location}-template.xlsx`,
    credentialSchema: ({ key }) => `${root}schemas/credentials/${key}.schema.json`,
    typeMetadata: ({ key }) => `${root}schemas/credentials/${key}`,
    fhir: (vocabulary, resource) => `${root}${vocabulary.location}.${resource}.json`,
    conceptMap: (vocabulary, system) =>
      `${root}${vocabulary.location}.${system ? `${system.id}.` : ''}ConceptMap.json`,
    sssom: (vocabulary) => `${root}${vocabulary.location}.sssom.tsv`,
    crosswalk: (from, to) => `${root}${crosswalkLocation(from, to)}.csv`,
  };
}

/** The link behind "propose a change". */
export function sourceLink({ sourceUrl }: Settings, file: string): string | undefined {
  return lenderOf(file)
    ? undefined
    : sourceUrl && sourceUrl + file.split('/').map(encodeURIComponent).join('/');
}

/** An author's URI, if it is safe to follow. */
export const webLink = (uri: string | undefined): string | undefined =>
  uri && /^https?:\/\//i.test(uri) ? uri : undefined;

export function licenseIri({ license }: Settings | BaseStandard): string | undefined {
  if (license === 'CC-BY-4.0') {
    return 'https://creativecommons.org/licenses/by/4.0/';
  }

  return (
    webLink(license) ??
    (license && /^[\w.+-]+$/.test(license) ? `https://spdx.org/licenses/${license}` : undefined)
  );
}
