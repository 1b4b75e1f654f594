// Drafts a map for a file, with each guess marked and all that has no place listed.
import { guessableConcepts } from '../../../emit/published-terms.ts';
import { message } from '../../../messages/message.ts';
import { Refusal, translatingRefusals } from '../../../messages/refusal.ts';
import { shortList } from '../../../messages/wording.ts';
import type { Concept, Model } from '../../../model/model.ts';
import { profileModel } from '../../../model/resolve.ts';
import { withFewest } from '../../../source/collections.ts';
import { CodeReader } from '../../check/codes.ts';
import { conceptNamed, findingsTranslator } from '../../options.ts';
import type { DataFile } from '../../read/data-file.ts';
import type { ReadOptions } from '../../read/entries.ts';
import { DraftWriter, quoted, scalar } from './draft-writer.ts';
import { ColumnGuesser, scoreOf, type ColumnGuess } from './guess-columns.ts';
import { sampleOf, type Sample } from './samples.ts';

/**
 * A map for someone to check, and what it rests on.
 *
 * @example
 * const { text, unplaced } = await draftMap(await dataFromPath('district.csv'), model);
 */
export interface MapDraft {
  /** The map as YAML. Its comments mark the guesses. */
  text: string;
  concept: string;
  guesses: number;
  /** The headings, and after a heading the values, that it found no place for. */
  unplaced: string[];
}

function bestConcept(
  sample: Sample,
  concepts: Concept[],
  codes: CodeReader,
): { concept: Concept; guesses: ColumnGuess[]; rivals: string[] } | undefined {
  const tried = concepts.map((concept) => ({
    concept,
    guesses: new ColumnGuesser(concept, sample, codes).guess(sample),
  }));
  const best = withFewest(tried, ({ guesses }) => -scoreOf(guesses));
  const [first, ...others] = best.filter(
    ({ concept }) => !best.some((other) => concept.ancestors.includes(other.concept)),
  );
  return first && { ...first, rivals: others.map(({ concept }) => concept.key) };
}

/**
 * Guesses a file's concept, unless `concept` gives it, and drafts a map from its headings and
 * values.
 *
 * @example
 * const draft = await draftMap(await dataFromPath('district.csv'), model, { language: 'fr' });
 * writeFileSync('district.yaml', draft.text);
 */
export function draftMap(
  file: DataFile,
  project: Model,
  options: ReadOptions = {},
): Promise<MapDraft> {
  const t = findingsTranslator(project, options);
  return translatingRefusals(t, async () => {
    const model = options.profile ? profileModel(project, options.profile) : project;
    const concepts = options.concept
      ? [conceptNamed(model, options.concept)]
      : guessableConcepts(model);
    const sample = await sampleOf(file, model, concepts, options);
    const codes = new CodeReader(model);
    const best = sample.columns.length > 0 ? bestConcept(sample, concepts, codes) : undefined;
    if (!best || (!options.concept && scoreOf(best.guesses) === 0)) {
      throw new Refusal(message(best ? 'draft.noConcept' : 'draft.noColumns', { file: file.name }));
    }

    const { concept, guesses, rivals } = best;
    const writer = new DraftWriter(t, codes);
    const why =
      rivals.length > 0
        ? message('draft.rivals', { others: shortList(rivals) })
        : message('draft.concept');

    writer.line(`# ${t('draft.title')}`);
    writer.line(`concept: ${scalar(concept.key)}`, options.concept ? undefined : why);
    for (const key of ['profile', 'sheet', 'encoding'] as const) {
      if (options[key]) {
        writer.line(`${key}: ${scalar(options[key])}`);
      }
    }

    if (sample.records) {
      writer.line(`records: ${quoted(sample.records)}`, message('draft.records'));
    }

    writer.columns(guesses);
    writer.codes(guesses);
    writer.missing(guesses);
    writer.conventions(guesses);
    return {
      text: `${writer.lines.join('\n')}\n`,
      concept: concept.key,
      guesses: writer.guesses,
      unplaced: writer.unplaced,
    };
  });
}
