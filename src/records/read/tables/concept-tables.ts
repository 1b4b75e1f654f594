// Finds the tables of a file and the concept of each: given, named in a column, or guessed.
import { guessableConcepts } from '../../../emit/published-terms.ts';
import { inEnglish, message } from '../../../messages/message.ts';
import { Refusal } from '../../../messages/refusal.ts';
import { shortList } from '../../../messages/wording.ts';
import { typeNameOf, type Concept } from '../../../model/model.ts';
import { withFewest } from '../../../source/collections.ts';
import { folded } from '../../../source/folding.ts';
import { systemColumns } from '../../map/fields.ts';
import type { FileNote } from '../entries.ts';
import { withDescendants, type Candidate } from './child-sheets.ts';
import type { TableContext } from './column-readers.ts';
import { rawText, textsOf } from './grid.ts';
import { Headings } from './headings.ts';
import { candidatesIn, findTables, fits, knownIn, type FoundTables } from './sheets.ts';
import { placeIn, tableIn, visibleGrids, type Table, type TableFile } from './table.ts';

/** The tables of one concept. */
export interface ConceptTables extends FoundTables {
  headings: Headings;
  context: TableContext;
}

function headingsFor({ model, concept, system, options, isFormExport }: TableContext): Headings {
  const ofMap =
    options.map &&
    [...options.map.columns].flatMap(([heading, column]) => (column ? [{ heading, column }] : []));
  const named = ofMap ?? (system && concept ? systemColumns(system, concept) : []);
  return new Headings(concept?.family ?? [...model.concepts.values()], {
    named: new Map(named.map(({ heading, column }) => [heading, column])),
    isFormExport,
  });
}

function tablesFor(
  file: TableFile,
  candidates: Candidate[],
  context: TableContext,
  ofOthers?: ReadonlySet<Candidate>,
): ConceptTables | undefined {
  const headings = headingsFor(context);
  const found = findTables(file, candidates, headings, context, ofOthers);
  return found && { ...found, headings, context };
}

export const tablesIn = ({ tables, children }: FoundTables): Table[] => [
  ...tables,
  ...withDescendants(children).map(({ table }) => table),
];

/** The concepts that know the most of a sheet's headings, less the subtypes of one of them. */
function bestFitting(
  grids: Candidate,
  context: TableContext,
): { concepts: Concept[]; fit: boolean } {
  const { model, options, isFormExport } = context;
  const scored = guessableConcepts(model).flatMap((concept) => {
    const headings = new Headings([concept], { isFormExport });
    const table = tableIn(grids, headings.recognise, false, []);
    // Of two that know as many, the one whose own fields they are.
    const embedded =
      table?.headings.filter((heading) => headings.meanings(heading)[0]?.through.length).length ??
      0;
    return table
      ? [
          {
            concept,
            known: knownIn(table, headings) - embedded / 1000,
            fit: fits(table, headings, options),
          },
        ]
      : [];
  });

  const best = withFewest(scored, ({ known }) => -known);
  const general = best
    .map(({ concept }) => concept)
    .filter(({ ancestors }) => !best.some(({ concept }) => ancestors.includes(concept)));
  return {
    concepts:
      general.length > 1 && model.defaultConcept && general.includes(model.defaultConcept)
        ? [model.defaultConcept]
        : general,
    fit: best.some(({ fit }) => fit),
  };
}

/** The concept that every row of a table's first lines names in its type column. */
function namedConcept({ main, headings, context: { model } }: ConceptTables): {
  hasColumn: boolean;
  concept?: Concept;
} {
  const typeKeys = new Set([...model.concepts.values()].map(({ typeKey }) => typeKey));
  const column = main.headings.findIndex((heading) =>
    headings
      .meanings(heading)
      .some(
        ({ through, leaf }) =>
          through.length === 0 && typeof leaf === 'string' && typeKeys.has(leaf),
      ),
  );
  const [name, other] = new Set(
    main.grid.head
      .filter(({ number }) => number > main.headingRow)
      .map((row) => textsOf(row)[column]),
  );
  const concept =
    other === undefined
      ? [...model.concepts.values()].find((one) => typeNameOf(one) === name)
      : undefined;
  return { hasColumn: column >= 0, concept };
}

/** Each sheet that fits one concept only, the one that most others join first. */
function guessedTables(
  file: TableFile,
  candidates: Candidate[],
  context: TableContext,
): ConceptTables[] {
  const guesses = new Map(
    candidates.flatMap((grids) => {
      const { concepts, fit } = bestFitting(grids, context);
      const sheet = folded(grids[0]?.sheet ?? '');
      const named = concepts.filter(({ label }) =>
        Object.values(label).some((text) => sheet.startsWith(folded(text))),
      );
      const [concept, other] = named.length > 0 ? named : concepts;
      return concept && fit && !other && !grids[0]?.isFile ? [[grids, concept] as const] : [];
    }),
  );
  const tablesOf = (concept: Concept, notes: FileNote[]): ConceptTables | undefined => {
    const ofOthers = [...guesses].flatMap(([grids, guess]) => (guess === concept ? [] : [grids]));
    return tablesFor({ ...file, notes }, candidates, { ...context, concept }, new Set(ofOthers));
  };
  const sheetsJoined = (concept: Concept): number =>
    withDescendants(tablesOf(concept, [])?.children ?? []).length;

  const [concept] = withFewest([...new Set(guesses.values())], (one) => -sheetsJoined(one));
  const found = concept && tablesOf(concept, file.notes);
  if (!found) {
    return [];
  }

  const place = placeIn(found.main, found.main.headingRow, undefined);
  file.notes.push({
    code: 'assumed-concept',
    path: [],
    place,
    message: message('table.assumedConcept', { concept: concept.key }),
  });
  const read = new Set(tablesIn(found).map(({ sheet }) => sheet));
  return [
    found,
    ...guessedTables(
      file,
      candidates.filter(([grid]) => !read.has(grid?.sheet)),
      context,
    ),
  ];
}

export function findConceptTables(file: TableFile, context: TableContext): ConceptTables[] {
  const candidates = candidatesIn(file);
  const trial = tablesFor({ ...file, notes: [] }, candidates, context);
  if (!trial) {
    throw noHeadings(file, headingsFor(context), context.concept);
  }

  // A form has one concept, and its repeats can be joined only if that is known.
  const first =
    context.isFormExport && !context.concept
      ? tablesFor({ ...file, notes: [] }, candidates.slice(0, 1), context)
      : undefined;
  const concept = context.concept ?? (first && namedConcept(first).concept);
  if (concept ?? namedConcept(trial).hasColumn) {
    return [tablesFor(file, candidates, { ...context, concept }) ?? trial];
  }

  const guessed = guessedTables(file, candidates, context);
  if (guessed.length === 0) {
    const concepts = bestFitting([trial.main.grid], context).concepts.map(({ key }) => key);
    throw new Refusal(message('table.noConcept', { file: file.name, concept: concepts[0] }));
  }

  return guessed;
}

function noHeadings(file: TableFile, headings: Headings, concept: Concept | undefined): Refusal {
  const hidden = file.grids.filter(({ isHidden }) => isHidden).map(({ sheet }) => sheet ?? '');
  const first = visibleGrids(file)[0]?.head[0]?.cells.map(rawText).filter(Boolean) ?? [];
  const list = shortList(first);
  const reason = message('table.noHeadings', {
    file: file.name,
    concept: concept?.name ?? message('table.anyConcept'),
    start: inEnglish(list).length > 200 ? inEnglish(list).slice(0, 200) : list,
  });
  const ofHidden =
    hidden.length > 0 ? message('workbook.onlyHidden', { sheets: shortList(hidden) }) : undefined;
  return new Refusal(
    reason,
    first.map((heading) => headings.suggest(heading)).find(Boolean) ?? ofHidden,
  );
}
