// Compares the settings, and what else belongs to no one term.
import { message } from '../messages/message.ts';
import type { Model, Profile, Settings, Term } from '../model/model.ts';
import { difference } from '../source/collections.ts';
import {
  changeRecorder,
  everythingIn,
  recordEdits,
  settingsSubject,
  type FoundChange,
  type RecordChange,
} from './change.ts';

const EDITORIAL_KEYS = [
  'name',
  'version',
  'license',
  'repository',
  'source_url',
  'code_pages_up_to',
  'maturity',
  'description',
  'notice',
  'prefixes',
  'extends',
  'site',
  'categories',
  'bibliography',
  'systems',
  'matchings',
  'interface text',
];

function descriptionOf({ settings, categories, references, systems, source }: Model): object {
  const systemFiles = [...systems.values()].flatMap(({ id, origin }) =>
    source.system
      .filter(({ file }) => file === origin.file)
      .map(({ data }) => [id, { ...data, id }] as const),
  );
  return {
    ...settings,
    extends: settings.bases,
    site: source.settings[0]?.data.site,
    code_pages_up_to: settings.codePagesUpTo,
    source_url: source.settings[0]?.data.source_url,
    matchings: source.matching.map(({ data }) => data),
    'interface text': Object.fromEntries(source.translations.map(({ file, data }) => [file, data])),
    categories: Object.fromEntries(categories),
    bibliography: references.map((reference) => reference.source),
    systems: Object.fromEntries(systemFiles),
  };
}

function compareLanguages(
  before: Settings,
  after: Settings,
  touches: (Term | Profile)[],
  record: RecordChange,
): void {
  for (const language of difference(before.languages, new Set(after.languages))) {
    record('breaking', 'language-removed', message('change.languageRemoved', { language }), {
      at: 'languages',
      detail: language,
      touches,
    });
  }

  for (const language of difference(after.languages, new Set(before.languages))) {
    record('additive', 'language-added', message('change.languageAdded', { language }), {
      at: 'languages',
      detail: language,
    });
  }

  const [was] = before.languages;
  const [language] = after.languages;
  if (was !== language && after.languages.includes(was)) {
    record('breaking', 'files-moved', message('change.defaultLanguage', { language }), {
      at: 'languages',
      detail: 'languages',
      touches,
    });
  }
}

function compareFormats(
  before: Settings,
  after: Settings,
  touches: (Term | Profile)[],
  record: RecordChange,
): void {
  for (const format of difference(after.omit, new Set(before.omit))) {
    record('breaking', 'format-omitted', message('change.formatOmitted', { format }), {
      at: 'omit',
      detail: format,
      touches,
    });
  }

  for (const format of difference(before.omit, new Set(after.omit))) {
    record('additive', 'format-added', message('change.formatAdded', { format }), {
      at: 'omit',
      detail: format,
    });
  }
}

/** The settings that decide which records are valid. */
function compareLeniency(old: Model, next: Model, record: RecordChange): void {
  const before = old.settings;
  const after = next.settings;
  const touches = everythingIn(old);

  if (!before.allowNull && after.allowNull) {
    record('additive', 'null-allowed', message('change.nullAllowed'), { at: 'allow_null' });
  }
  if (before.allowNull && !after.allowNull) {
    const search = { concepts: [...old.concepts.values()], key: 'id', values: [null] };
    record('breaking', 'null-barred', message('change.nullBarred'), {
      at: 'allow_null',
      touches,
      search,
    });
  }
  if (before.allowExtensions !== after.allowExtensions) {
    const change = after.allowExtensions ? 'Allowed' : 'Barred';
    record(
      after.allowExtensions ? 'additive' : 'breaking',
      `extensions-${change.toLowerCase()}`,
      message(`change.extensions${change}`),
      { at: 'allow_extensions', touches },
    );
  }
  if (old.defaultConcept?.key !== next.defaultConcept?.key) {
    record(
      old.defaultConcept ? 'breaking' : 'additive',
      'default-concept',
      message('change.defaultConcept'),
      {
        at: 'default_concept',
        detail: next.defaultConcept?.key,
        reaches: [old.defaultConcept ?? []].flat(),
        touches: [old.defaultConcept ?? []].flat(),
      },
    );
  }
}

export function compareSettings(old: Model, next: Model, found: FoundChange[]): void {
  const before = old.settings;
  const after = next.settings;
  const record = changeRecorder(found, settingsSubject(old, next));
  const touches = everythingIn(old);

  if (before.baseUri !== after.baseUri) {
    record(
      'breaking',
      'iri-changed',
      message('change.baseUri', { before: before.baseUri, after: after.baseUri }),
      { at: 'base_uri', detail: after.baseUri, touches },
    );
  }
  if (before.id !== after.id) {
    record(
      'breaking',
      'files-moved',
      message('change.projectId', { before: before.id, after: after.id }),
      { at: 'id', touches },
    );
  }

  compareLanguages(before, after, touches, record);
  compareFormats(before, after, touches, record);

  compareLeniency(old, next, record);
  recordEdits(record, after.name, descriptionOf(old), descriptionOf(next), EDITORIAL_KEYS);
}
