import { compactJsonText } from '../emit/json-text.ts';
import { expandExample, recordExpander, type Expand } from '../emit/rdf/expand-record.ts';
import { ownPrefixes } from '../emit/rdf/ontology.ts';
import { recordTurtle } from '../emit/rdf/turtle.ts';
import { madeUpRecord } from '../emit/samples.ts';
import type { Concept, Model } from '../model/model.ts';
import { remembered } from '../source/collections.ts';

export interface ExampleForm {
  name: string;
  lang: 'json' | 'turtle';
  code: string;
}

const prepared = new WeakMap<Model, { expand: Expand; forms: Map<Concept, Promise<ExampleForm[][]>> }>();

/** Each example of a concept as JSON, JSON-LD and Turtle. Pages in every language share them. */
export function exampleForms(model: Model, concept: Concept): Promise<ExampleForm[][]> {
  const { expand, forms } = prepared.get(model) ?? {
    expand: recordExpander(model),
    forms: new Map<Concept, Promise<ExampleForm[][]>>(),
  };
  prepared.set(model, { expand, forms });
  const records = concept.examples.length > 0 ? concept.examples : [madeUpRecord(concept) ?? []].flat();
  return remembered(forms, concept, () =>
    Promise.all(
      records.map(async (record): Promise<ExampleForm[]> => {
        const result = await expandExample(model, concept, record, expand);
        return [
          { name: 'JSON', lang: 'json', code: compactJsonText(record) },
          { name: 'JSON-LD', lang: 'json', code: compactJsonText(result.linked) },
          ...('quads' in result
            ? [{ name: 'Turtle', lang: 'turtle' as const, code: recordTurtle(result.quads, ownPrefixes(model)) }]
            : []),
        ];
      }),
    ),
  );
}
