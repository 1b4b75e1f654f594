// The first sources of a project that extends another.
import { existsSync } from 'node:fs';
import { relative, sep } from 'node:path';
import compareVersions from 'semver/functions/compare.js';
import { VERSION } from '../changes/release-store.ts';
import { RELEASES_FOLDER } from '../source/release-files.ts';
import { SEVERITIES } from '../messages/codes.ts';
import { Refusal } from '../messages/refusal.ts';
import { openBase } from '../model/bases/open-base.ts';
import { isInstantiable, type Concept, type Model } from '../model/model.ts';
import { projectFrom } from '../model/project.ts';
import { baseOnDisk, type BasePlace, type FindBase } from '../source/bases/find-base.ts';
import { readBase } from '../source/bases/read-base.ts';
import { yamlText } from '../source/yaml-edit.ts';

/** The newest release of a base in a folder. A source.json is one version already. */
function versionToPin(place: BasePlace): string | undefined {
  const content = readBase(place, undefined);
  return 'stored' in content
    ? content.stored.settings[0]?.data.version
    : place.tree
        .folders(RELEASES_FOLDER)
        .filter((name) => VERSION.test(name))
        .sort(compareVersions)
        .at(-1);
}

/** `given` is as the user typed it, and the settings need it as seen from the project. */
function pathFrom(folder: string, given: string): string {
  const path = relative(folder, given).replaceAll(sep, '/');
  return existsSync(given) ? path.replace(/^(?!\.\.?(\/|$))/, './') : given;
}

function firstConcept({ concepts, defaultConcept }: Model): Concept | undefined {
  const usable = [...concepts.values()].filter(
    (concept) => isInstantiable(concept) && !concept.source.abstract,
  );
  return defaultConcept ?? usable.find(({ source }) => source.featured) ?? usable[0];
}

function profileText(concept: Concept, language: string): string {
  const profile = {
    id: 'national',
    label: { [language]: 'National profile' },
    concepts: { [concept.key]: null },
  };
  return `# Pick the base's concepts here, and narrow them with properties, required, refine and rules.\n${yamlText(profile)}`;
}

/** Settings that pin the base's newest release, and a profile that picks one of its concepts. */
export function extensionFiles(folder: string, given: string): Map<string, string> {
  const from = pathFrom(folder, given);
  const findBase: FindBase = (path) => baseOnDisk(folder, path);
  const place = findBase(from);
  const extension = { from, version: place && versionToPin(place) };
  const base = openBase(
    extension,
    { file: '', path: [] },
    {
      files: { files: new Map(), diagnostics: [], findBase },
      trail: [],
      load: (files) => projectFrom(files),
      report(code, _place, wording, hint) {
        if (SEVERITIES[code] === 'error') {
          throw new Refusal(wording, hint);
        }
      },
    },
  );

  const { name, languages: [language] = ['en'] } = base?.model.settings ?? {};
  const concept = base && firstConcept(base.model);
  const settings = {
    format: 1,
    id: 'national',
    name: `National ${name}`,
    base_uri: 'https://national.example.org/',
    version: '0.1.0',
    languages: [language],
    extends: [{ ...extension, sha256: base?.sha256 }],
  };
  return new Map([
    [
      'termpress.yaml',
      `# Set your own id, name and base_uri. The base's terms keep their IRIs.\n${yamlText(settings)}`,
    ],
    ...(concept ? [['vocab/profiles/national.yaml', profileText(concept, language)] as const] : []),
  ]);
}
