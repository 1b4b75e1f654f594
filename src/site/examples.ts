// The examples on a concept's page.
import { compactJsonText } from '../emit/json-text.ts';
import { expandExample, recordExpander, type Expand } from '../emit/rdf/expand-record.ts';
import { ownPrefixes } from '../emit/rdf/ontology-files.ts';
import { recordTurtle } from '../emit/rdf/turtle.ts';
import type { Concept, Model } from '../model/model.ts';
import { SampleRecords } from '../records/samples/records.ts';
import { getOrCreate } from '../source/collections.ts';
import type { JsonObject } from '../source/json.ts';

export interface ExampleForm {
  name: string;
  lang: 'json' | 'turtle';
  code: string;
}

interface Prepared {
  expand: Expand;
  samples: SampleRecords;
  forms: Map<Concept, Promise<ExampleForm[][]>>;
}

const prepared = new WeakMap<Model, Prepared>();

async function formsOf(
  record: JsonObject,
  model: Model,
  concept: Concept,
  expand: Expand,
): Promise<ExampleForm[]> {
  const result = await expandExample(model, concept, record, expand);
  const forms: ExampleForm[] = [
    { name: 'JSON', lang: 'json', code: compactJsonText(record) },
    { name: 'JSON-LD', lang: 'json', code: compactJsonText(result.linked) },
  ];
  if ('quads' in result) {
    forms.push({
      name: 'Turtle',
      lang: 'turtle',
      code: recordTurtle(result.quads, ownPrefixes(model)),
    });
  }

  return forms.map((form) => ({ ...form, code: form.code.trimEnd() }));
}

/** Each example of a concept as JSON, JSON-LD and Turtle. Pages in every language share them. */
export function exampleForms(model: Model, concept: Concept): Promise<ExampleForm[][]> {
  const { expand, samples, forms } = getOrCreate(prepared, model, (): Prepared => ({
    expand: recordExpander(model),
    samples: new SampleRecords(model),
    forms: new Map(),
  }));
  const records = (): JsonObject[] =>
    concept.examples.length > 0
      ? concept.examples
      : [samples.madeUp(concept) ?? []].flat().filter((record) => Object.keys(record).length > 0);
  return getOrCreate(forms, concept, () =>
    Promise.all(records().map((record) => formsOf(record, model, concept, expand))),
  );
}
