// Translates a LinkML schema into sources in the native format.
import { at, type Origin, type Report } from '../../messages/diagnostic.ts';
import type { JsonObject } from '../json.ts';
import { stemOf } from '../layout.ts';
import { ClassReader } from './classes.ts';
import type { SchemaElement } from './element.ts';
import { Enums } from './enums.ts';
import { keyOfSlot } from './inheritance.ts';
import { reportLeftOver } from './left-over.ts';
import { camelCased, Ids } from './names.ts';
import type { Places } from './places.ts';
import { Properties } from './properties.ts';
import { PublicSchemaProject } from './publicschema/project.ts';
import { isAnyClass } from './ranges.ts';
import { recordKeysOf } from './record-keys.ts';
import { readSchema, type OpenYaml } from './schema.ts';
import { SlotReader } from './slot-values.ts';
import { termKeys } from './terms.ts';
import { NO_CONVENTIONS, SchemaTranslation, type Drafted } from './translation.ts';

export interface TranslatedSchema {
  /** What the schema says of itself. A project's own settings replace these. */
  settings: JsonObject;
  drafted: Drafted[];
  isPublicSchema: boolean;
}

/** The site is served where the schema's own terms have their IRIs, if a site can be there. */
function baseUriOf({ schema: { root }, namespaces }: SchemaTranslation): string {
  const candidates = [namespaces.expand(namespaces.defaultCurie(root, '')), root.text('id')];
  const webAddress = candidates
    .map((uri) => uri?.replace(/[#?].*/, ''))
    .find((uri) => /^https?:\/\/[^\s/]+(\/\S*)?$/.test(uri ?? ''));
  return webAddress ?? 'https://example.org/';
}

function settingsOf(translation: SchemaTranslation, classes: SchemaElement[]): JsonObject {
  const {
    schema: { root },
    namespaces,
    termKeys: keys,
  } = translation;
  const name = root.text('name') ?? stemOf(root.origin.file);
  const language = root.text('in_language');
  const treeRoot = classes.findLast((owner) => owner.flag('tree_root'));

  return {
    id: new Ids([]).claim(name.toLowerCase()),
    name: root.text('title') ?? name,
    base_uri: baseUriOf(translation),
    version: root.text('version'),
    license: root.text('license'),
    description: root.text('description')?.trim(),
    languages: language === undefined ? undefined : [language],
    prefixes: namespaces.prefixes,
    allow_null: true,
    allow_extensions: false,
    default_concept: treeRoot && keys.get(treeRoot),
  };
}

function translateTerms(translation: SchemaTranslation): SchemaElement[] {
  const { inheritance, places, drafted, schema } = translation;
  const classes = translation.termsIn('classes').filter((owner) => !isAnyClass(owner, translation));
  const slotKeys = classes
    .flatMap((owner) => inheritance.declaredBy(owner))
    .map((slot) => keyOfSlot(inheritance.plainSlot(slot)));
  const slotNames = new Set([...slotKeys, ...schema.slots.keys()]);

  for (const owner of classes) {
    translation.name('concept', owner, slotNames);
  }

  // Classes choose their IRIs first, then enums, then slots, and last the values of enums.
  const common = classes.map((owner) =>
    termKeys(
      owner,
      {
        id: translation.termKeys.get(owner) ?? '',
        localName: camelCased(owner.name),
        iriKey: 'class_uri',
      },
      translation,
    ),
  );
  const enums = new Enums(translation);
  enums.declare();
  const slots = new SlotReader(translation, enums);
  const tools = {
    translation,
    slots,
    properties: new Properties(translation, slots, classes),
    ruleIds: new Ids([]),
  };

  classes.forEach((owner, index) => {
    places.add(owner.origin, owner);
    drafted.push({
      kind: 'concept',
      origin: owner.origin,
      data: new ClassReader(owner, tools).read(common[index] ?? {}),
    });
  });

  const recordKeys = classes
    .map((owner) => recordKeysOf(owner, translation))
    .flatMap(({ id, type }) => [id ?? [], type ?? []].flat());

  tools.properties.finish(new Set(recordKeys.map(({ definition }) => definition.name)));
  enums.finish();
  if (Object.keys(tools.properties.categories).length > 0) {
    drafted.push({
      kind: 'categories',
      origin: at(schema.root.origin, 'slots'),
      data: tools.properties.categories,
    });
  }

  return classes;
}

/** What a type says, or an element that became no term, is not reported as left over. */
function passOverOtherElements(translation: SchemaTranslation): void {
  const { schema, conventions } = translation;
  const elements = [...schema.classes.values(), ...schema.enums.values(), ...schema.slots.values()];
  const others = elements.filter(
    (element) => !conventions.isTerm(element) || isAnyClass(element, translation),
  );

  for (const element of [...others, ...schema.types.values()]) {
    element.markRead();
  }
}

/** A slot is read once for each class that has it, and its faults must not be reported as often. */
function once(report: Report): Report {
  const seen = new Set<string>();
  return (code, place, wording, hint) => {
    const key = JSON.stringify([code, place, typeof wording === 'string' ? wording : wording.id]);
    if (!seen.has(key)) {
      seen.add(key);
      report(code, place, wording, hint);
    }
  };
}

/** How the reader gets at a project's files. */
export interface SchemaFiles {
  open: OpenYaml;
  list: (folder: string) => string[];
}

/** `namedAt` is where to report that there is no such file. */
export function translateSchema(
  entry: string,
  namedAt: Origin,
  files: SchemaFiles,
  places: Places,
  reportAll: Report,
): TranslatedSchema | undefined {
  const report = once(reportAll);
  const schema = readSchema(entry, files.open, report, namedAt);
  if (!schema) {
    return undefined;
  }

  const publicSchema = PublicSchemaProject.beside(schema, files, report);
  const translation = new SchemaTranslation(
    schema,
    publicSchema?.conventions ?? NO_CONVENTIONS,
    places,
    report,
  );
  const settings = settingsOf(translation, translateTerms(translation));
  publicSchema?.complete(translation);
  passOverOtherElements(translation);
  reportLeftOver(translation);
  return {
    settings: publicSchema?.settings(settings) ?? settings,
    drafted: translation.drafted,
    isPublicSchema: publicSchema !== undefined,
  };
}
