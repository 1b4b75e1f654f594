import { Refusal } from '../messages/diagnostic.ts';
import { didYouMean, listed } from '../messages/wording.ts';
import { termsNamed } from '../model/lookup.ts';
import { propertiesByKey, type Concept, type Model, type System } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import { isObject, type Json, type JsonObject } from '../source/schema-builder.ts';
import { RecordChecker } from './check/check-record.ts';
import { CodeReader } from './check/codes.ts';
import { isError, type Problem } from './check/findings.ts';
import { followMatches, fromSystemCodes } from './map/codes.ts';
import { fieldMapFor, fromSystemFields, recogniseRecord } from './map/fields.ts';
import { rewriteValues } from './map/rewrite.ts';
import { formatOf, type DataFile } from './read/data-file.ts';
import type { Entry, ReadOptions, RecordSource } from './read/entries.ts';
import { jsonLineRecords, jsonRecords } from './read/json/json-records.ts';
import { tableRecords } from './read/tables/table-records.ts';
import { openTableFile } from './read/tables/table.ts';

export function conceptNamed(model: Model, name: string): Concept {
  const [concept, other] = termsNamed(model.concepts, name);
  if (!concept)
    throw new Refusal(
      `there is no concept ${name}`,
      didYouMean(
        name,
        [...model.concepts.values()].map(({ id }) => id),
      ) ?? `the concepts are ${listed([...model.concepts.keys()])}`,
    );
  if (other) throw new Refusal(`${name} is in more than one domain`, `write ${concept.key} or ${other.key}`);
  return concept;
}

export function systemNamed({ systems }: Model, id: string): System {
  const system = systems.get(id);
  if (!system)
    throw new Refusal(
      `there is no system ${id}`,
      didYouMean(id, systems.keys()) ?? `the systems are: ${listed([...systems.keys()], 20) || 'none'}`,
    );
  return system;
}

/** A file ready to be read, and the way to judge each of its records. */
export interface Reader {
  /** Narrowed to the profile, if there is one. */
  model: Model;
  source: RecordSource;
  /** Checks an entry and adds to its problems. Gives the record in the vocabulary's own fields and codes, if it is valid. */
  judge: (entry: Entry) => { record: JsonObject; concept?: Concept } | undefined;
}

function outsideProfile({ edition }: Model, concept: Concept | undefined): string | undefined {
  return edition.kind === 'profile' && concept && !edition.profile.concepts.has(concept)
    ? `the profile ${edition.profile.id} does not use ${concept.key}`
    : undefined;
}

/** With `follow`, local codes are replaced by the codes that they point at before a record is checked. */
export async function openRecords(
  file: DataFile,
  project: Model,
  options: ReadOptions,
  follow = false,
): Promise<Reader> {
  if (options.utcOffset && !/^(Z|[-+]\d\d:\d\d)$/.test(options.utcOffset))
    throw new Refusal(`${options.utcOffset} is not an offset`, 'write it as +01:00 or Z');
  const format = await formatOf(file);
  const table = format === 'workbook' || format === 'delimited' ? await openTableFile(file, options) : undefined;
  const recorded = (key: string): string | undefined => table?.metadata.get(key)?.[0] || undefined;
  const profile = options.profile ?? (follow ? undefined : recorded('profile'));
  const model = profile ? profileModel(project, profile) : project;
  const name = options.concept ?? recorded('concept');
  const concept = name ? conceptNamed(model, name) : undefined;
  const refused = outsideProfile(model, concept);
  if (refused) throw new Refusal(refused);
  const system = options.fromSystem ? systemNamed(model, options.fromSystem) : undefined;
  const version = recorded('version');
  if (version && version !== model.settings.version)
    table?.notes.push({
      code: 'other-version',
      path: [],
      message: `the template is from version ${version}, and is checked against ${model.settings.version}`,
    });

  const codes = new CodeReader(model);
  const checker = new RecordChecker(model, codes);
  const properties = propertiesByKey(model.properties.values());
  const source = table
    ? tableRecords(table, { model, concept, system, codes, options })
    : await (format === 'json' ? jsonRecords : jsonLineRecords)(file, options.encoding);

  function fromSystem(record: JsonObject, from: System, problems: Problem[]): JsonObject {
    const map = table ? undefined : concept ? fieldMapFor(from, concept) : recogniseRecord(from, record);
    const fields = map
      ? { type: (concept ?? map.concept).name, ...fromSystemFields(record, map, from, problems) }
      : record;
    return rewriteValues(fields, properties, fromSystemCodes(from, codes, problems));
  }

  const judge: Reader['judge'] = ({ record: read, problems }) => {
    if (read === undefined) return undefined;
    let record: Json = system && isObject(read) ? fromSystem(read, system, problems) : read;
    let found = checker.check(record, concept, source.context);
    if (follow && isObject(record) && found.some(({ code }) => code === 'invalid-code' || code === 'extension')) {
      record = rewriteValues(record, properties, followMatches(codes, problems));
      found = checker.check(record, concept, source.context);
    }
    const own = checker.conceptOf(record) ?? concept;
    const outside = profile && outsideProfile(model, own);
    if (outside) found.push({ code: 'wrong-type', path: ['type'], message: outside });
    // A value that could not be translated would only be reported twice.
    const told =
      problems.length > 0
        ? new Set(problems.filter((problem) => isError(problem)).map(({ path }) => path.join()))
        : undefined;
    for (const problem of found)
      if (problem.path.length === 0 || !told?.has(problem.path.join())) problems.push(problem);
    return isObject(record) && !problems.some((problem) => isError(problem, options.strict))
      ? { record, concept: own }
      : undefined;
  };
  return { model, source: { ...source, concept }, judge };
}
