// Checks the page's files, with a drafted map where they cannot be read as they are.
import type { DiagnosticCode } from '../../../messages/codes.ts';
import { Refusal } from '../../../messages/refusal.ts';
import { termsNamed } from '../../../model/lookup.ts';
import { isError } from '../../../records/problem.ts';
import type { Entry, RecordSource } from '../../../records/read/entries.ts';
import { formatOf } from '../../../records/read/file-format.ts';
import { validateData } from '../../../records/validate.ts';
import { LIMITS, sourceTooLarge } from '../../../source/limits.ts';
import type { MapSource } from '../../../source/system-schemas.ts';
import { Corrections } from './corrections.ts';
import type { CheckRequest, Reply, Results } from './exchange.ts';
import { faultyRecord, faultyTableRow, type FaultyRow } from './faulty-rows.ts';
import type { Job } from './job.ts';
import { draftedSource, mapSourceIn, usableMap } from './map-sources.ts';

const ROWS_SHOWN = 200;

interface Outcome {
  results?: Results;
  refusal?: string;
  corrections: Corrections;
  /** The concept of every record, if there is one. */
  concept?: string;
}

export const refusalText = ({ message, hint }: Refusal): string =>
  hint ? `${message}: ${hint}` : message;

async function attempt(job: Job, map: MapSource | undefined): Promise<Outcome> {
  const { files, model, options } = job;
  const invalidRows: FaultyRow[] = [];
  const otherRows: FaultyRow[] = [];
  const firstSheets = new Set<string | undefined>();
  const corrections = new Corrections();
  const opened: { source: RecordSource; file: string }[] = [];

  function onFaulty(entry: Entry<string>, from: RecordSource<string>): void {
    firstSheets.add(from.sheet);
    corrections.see(entry);
    const rows = entry.problems.some((problem) => isError(problem)) ? invalidRows : otherRows;
    if (rows.length < ROWS_SHOWN) {
      const row = from.headings
        ? faultyTableRow(entry, from, from.headings)
        : faultyRecord(entry, from);

      rows.push({ ...row, file: opened.at(-1)?.file });
    }
  }

  try {
    const validation = await validateData(files, model, {
      ...options,
      map: map && usableMap(map, job),
      onOpen: (source, { name }) => void opened.push({ source, file: name }),
      onFaulty,
    });
    const namesSheets = validation.diagnostics.some(
      ({ sheet }) => sheet !== undefined && firstSheets.size > 0 && !firstSheets.has(sheet),
    );
    const [concept, ...others] = new Set(opened.map(({ source }) => source.concept?.key));
    // Warnings on every row must not crowd out the invalid ones.
    const rows = [...invalidRows, ...otherRows].slice(0, ROWS_SHOWN);
    const isTable = opened.every(({ source }) => source.tables);
    return {
      results: { validation, namesSheets, rows, isTable },
      corrections,
      concept: others.length > 0 ? undefined : concept,
    };
  } catch (error) {
    if (error instanceof Refusal) {
      return { refusal: refusalText(error), corrections };
    }

    throw error;
  }
}

/** A draft can help a table that has a heading of its own, and would only hide other faults. */
async function draftIfHelpful(
  job: Job,
  { results, concept }: Outcome,
): Promise<MapSource | undefined> {
  const {
    files: [file],
    model,
    options,
    t,
  } = job;
  const has = (wanted: DiagnosticCode): boolean =>
    results?.validation.diagnostics.some(({ code }) => code === wanted) ?? true;
  // A map is for one concept, and these rows may each name their own.
  const namesConcepts = results !== undefined && concept === undefined;
  if (!has('unknown-column') || namesConcepts || options.fromSystem || options.migration) {
    return undefined;
  }

  try {
    const isTable = ['workbook', 'delimited'].includes(await formatOf(file));
    const known = has('assumed-concept') ? options.concept : concept;
    return isTable
      ? await draftedSource(file, model, { ...options, concept: known }, t)
      : undefined;
  } catch (error) {
    if (error instanceof Refusal) {
      return undefined;
    }

    throw error;
  }
}

async function givenSource(
  { files: [file], model, options, t }: Job,
  map: CheckRequest['map'],
): Promise<MapSource | undefined> {
  if (map instanceof File) {
    if (map.size > LIMITS.sourceBytes) {
      throw new Refusal(t.say(sourceTooLarge()));
    }

    return mapSourceIn(map.name, new Uint8Array(await map.arrayBuffer()), t);
  }

  return map === 'draft' ? draftedSource(file, model, options, t) : map;
}

/** `isTemplate` says whether the file turned out to be a template of another version. */
export async function checkFiles(
  job: Job,
  asked: CheckRequest['map'],
  isTemplate: () => boolean,
): Promise<Reply> {
  const { model, options } = job;
  const given = await givenSource(job, asked);
  const first = await attempt(job, given);
  const draft = given || isTemplate() ? undefined : await draftIfHelpful(job, first);
  const { results, refusal = '', corrections, concept } = draft ? await attempt(job, draft) : first;

  const mayCorrect = concept !== undefined && !options.fromSystem && !options.migration;
  const map = given ?? draft ?? (mayCorrect ? { concept } : undefined);
  const isGuessed = asked === 'draft' || draft !== undefined;
  const matching =
    map && termsNamed(model.concepts, map.concept ?? '').length === 1
      ? {
          ...corrections.matching(map, model, { profile: map.profile, ...options }),
          isGuessed,
          isNew: isGuessed || asked instanceof File,
        }
      : undefined;
  return results ? { results, matching } : { refusal, matching };
}
