// The table behind "Try an example": one column has no field, and two rows have an unknown code.
import Papa from 'papaparse';
import { guessableConcepts } from '../emit/published-terms.ts';
import type { Concept, Model } from '../model/model.ts';
import { textIn } from '../model/text.ts';
import { SampleRecords } from '../records/samples/records.ts';
import { scalarText, type JsonObject } from '../source/json.ts';

const COLUMNS = 5;
const CONCEPTS_TRIED = 10;

function tableOf(concept: Concept, record: JsonObject, language: string): string | undefined {
  const plain = concept.fields.filter(
    ({ name }) => record[name] !== undefined && typeof record[name] !== 'object',
  );
  const coded = plain.find(({ vocabulary }) => vocabulary && !vocabulary.open);
  const keys = new Set(
    concept.unique.flatMap(({ fields, severity }) => (severity === 'error' ? fields : [])),
  );
  const fields = plain.filter(
    (field, index) => index < COLUMNS || field.required || field === coded,
  );
  if (!coded || fields.length < 2 || fields.some((field) => keys.has(field))) {
    return undefined;
  }

  const row = (number: number, isFaulty: boolean): string[] => [
    String(number),
    ...fields.map((field) =>
      isFaulty && field === coded ? '??' : scalarText(record[field.name] ?? ''),
    ),
  ];
  const headings = ['#', ...fields.map(({ label }) => textIn(label, language))];
  return Papa.unparse([headings, row(1, false), row(2, true), row(3, true)], { newline: '\n' });
}

/** Nothing, if no concept has a field of codes and another beside it. */
export function exampleTable(model: Model, language: string): string | undefined {
  const samples = new SampleRecords(model);
  const concepts = guessableConcepts(model).toSorted(
    (a, b) =>
      Number(b.source.featured ?? false) - Number(a.source.featured ?? false) ||
      b.referencedBy.length - a.referencedBy.length,
  );

  for (const concept of concepts.slice(0, CONCEPTS_TRIED)) {
    const table = tableOf(concept, concept.examples[0] ?? samples.madeUp(concept) ?? {}, language);
    if (table) {
      return table;
    }
  }

  return undefined;
}
