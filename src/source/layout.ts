// The layouts that a project's folder can have: which path holds which kind of source.
import { getOrCreate } from './collections.ts';
import type { ProjectSource, SourceKind } from './schemas.ts';

export const ACKNOWLEDGEMENTS_FILE = 'breaking-changes.yaml';

/**
 * Where each kind of file lives. The first pattern that fits a path, less its extension, decides.
 */
export interface Layout {
  settings: string;
  folders: string[];
  unused: RegExp;
  kinds: [RegExp, SourceKind][];
  adapt: (source: ProjectSource) => void;
}

const SHARED_KINDS: Layout['kinds'] = [
  [/^breaking-changes$/, 'acknowledgements'],
  [/^content\/[^/]+\/interface$/, 'translations'],
  [/^content\/[^/]+\/terms$/, 'wording'],
];

/** PublicSchema gives a property the domain that all the concepts listing it share. */
export function deriveDomains({ concept, property }: ProjectSource): void {
  const domains = new Map<string, Set<string | undefined>>();
  for (const { data } of concept) {
    data.properties
      ?.filter((item) => typeof item === 'string')
      .forEach((id) => getOrCreate(domains, id, () => new Set()).add(data.domain));
  }

  for (const { data } of property) {
    const [only, ...others] = domains.get(data.id) ?? [];
    if (data.domain_override === undefined && others.length === 0) {
      data.domain ??= only;
    }
  }
}

export const LAYOUTS: Layout[] = [
  {
    settings: 'termpress',
    folders: ['concepts', 'vocab', 'content'],
    unused: /^$/,
    kinds: [
      [/^termpress$/, 'settings'],
      [/^concepts\/properties\//, 'property'],
      [/^concepts\/credentials\//, 'credential'],
      [/^concepts\/bibliography\//, 'reference'],
      [/^concepts\/categories$/, 'categories'],
      [/^concepts\//, 'concept'],
      [/^vocab\/systems\//, 'system'],
      [/^vocab\/profiles\//, 'profile'],
      [/^vocab\//, 'vocabulary'],
      ...SHARED_KINDS,
    ],
    adapt: () => undefined,
  },
  {
    settings: '_meta',
    folders: [
      'concepts',
      'properties',
      'vocabularies',
      'credentials',
      'bibliography',
      'systems',
      'profiles',
      'content',
      '../external',
    ],
    unused: /^(alignments|bases|external_.*)$/,
    kinds: [
      [/^_meta$/, 'settings'],
      [/^categories$/, 'categories'],
      [/^concepts\//, 'concept'],
      [/^properties\//, 'property'],
      [/^vocabularies\//, 'vocabulary'],
      [/^credentials\//, 'credential'],
      [/^bibliography\//, 'reference'],
      [/^systems\//, 'system'],
      [/^profiles\//, 'profile'],
      [/^\.\.\/external\/[^/]+\/matching$/, 'matching'],
      ...SHARED_KINDS,
    ],
    adapt: deriveDomains,
  },
];

const YAML_EXTENSION = /\.ya?ml$/i;

export function layoutOf(paths: Iterable<string>): Layout | undefined {
  const stems = new Set(
    [...paths]
      .filter((path) => YAML_EXTENSION.test(path))
      .map((path) => path.replace(YAML_EXTENSION, '')),
  );
  return LAYOUTS.find(({ settings }) => stems.has(settings));
}

/**
 * What editors and file managers leave behind: .DS_Store, ._x.yaml, #x.yaml#, ~$x.yaml, x.yaml~,
 * x.yaml.bak.
 */
export const isLitter = (name: string): boolean =>
  /^[.#~]|~$|\.(bak|orig|swp|tmp|old|rej)(\.ya?ml)?$|^(Thumbs\.db|desktop\.ini|__MACOSX|node_modules)$/i.test(
    name,
  );

export function kindOf(layout: Layout, path: string): SourceKind | undefined {
  if (
    !YAML_EXTENSION.test(path) ||
    path.split('/').some((name) => name !== '..' && isLitter(name))
  ) {
    return undefined;
  }

  return layout.kinds.find(([pattern]) => pattern.test(path.replace(YAML_EXTENSION, '')))?.[1];
}

/** Where a new file of each kind goes, in the native layout and in PublicSchema's. */
const NEW_FILES = {
  concept: ['concepts/', 'concepts/'],
  property: ['concepts/properties/', 'properties/'],
  vocabulary: ['vocab/', 'vocabularies/'],
  credential: ['concepts/credentials/', 'credentials/'],
  reference: ['concepts/bibliography/', 'bibliography/'],
  system: ['vocab/systems/', 'systems/'],
  categories: ['concepts/', ''],
  settings: ['', ''],
} as const;

export type WrittenKind = keyof typeof NEW_FILES;

/** With its slash. */
export const folderFor = (layout: Layout, kind: WrittenKind): string =>
  NEW_FILES[kind][layout.settings === 'termpress' ? 0 : 1];

/** A file's name without its folder and extension. */
export const stemOf = (file: string): string => file.replace(/.*\/|\.[^.]*$/g, '');

export const PUBLIC_FOLDER = 'public';
