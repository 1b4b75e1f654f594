import { Ajv2020, type ErrorObject } from 'ajv/dist/2020.js';
import { Parser, Store } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';
import { at, atKey, type Origin, type Report } from '../messages/diagnostic.ts';
import { didYouMean } from '../messages/wording.ts';
import type { Model } from '../model/model.ts';
import { conceptSchema } from './json-schema/json-schema.ts';
import { expandExample, recordExpander } from './rdf/expand-record.ts';
import { shapes } from './rdf/shapes.ts';

function reportSchemaError(
  { instancePath, params, message, data, parentSchema, keyword }: ErrorObject,
  example: Origin,
  report: Report,
): void {
  const place = at(example, ...instancePath.split('/').slice(1));
  const key = params.additionalProperty as string | undefined;
  if (key)
    return report(
      'bad-example',
      atKey(place, key),
      `the JSON Schema rejects this example: unknown key ${key}`,
      didYouMean(key, Object.keys((parentSchema?.properties as object | undefined) ?? {})),
    );
  const format = parentSchema?.format as string | undefined;
  const reason = keyword === 'pattern' && format ? `must be a ${format}` : message;
  const hint = didYouMean(data, (params.allowedValues as string[] | undefined) ?? []);
  report('bad-example', place, `the JSON Schema rejects this example: ${instancePath || 'it'} ${reason}`, hint);
}

/** Puts every example to the published JSON Schema, and to the context and SHACL shapes, with outside validators. */
export async function checkExamples(model: Model, report: Report): Promise<void> {
  const ajv = new Ajv2020({
    allErrors: true,
    verbose: true,
    validateFormats: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
  });
  const validator = new SHACLValidator(new Store(new Parser().parse(shapes(model))));
  const expand = recordExpander(model);
  for (const concept of model.concepts.values()) {
    for (const [index, example] of concept.examples.entries()) {
      const place = at(concept.origin, 'examples', index);
      const schema = conceptSchema(model, concept);
      const validate = ajv.getSchema(schema.$id as string) ?? ajv.compile(JSON.parse(JSON.stringify(schema)) as object);
      if (!validate(example)) {
        for (const error of validate.errors ?? []) if (error.keyword !== 'if') reportSchemaError(error, place, report);
        continue;
      }
      const result = await expandExample(model, concept, example, expand);
      if ('problem' in result) {
        report('bad-example', place, `this example is not linked data: ${result.problem}`);
        continue;
      }
      for (const { message } of (await validator.validate(new Store(result.quads))).results)
        report('bad-example', place, `the SHACL shapes reject this example: ${message[0]?.value}`);
    }
  }
}
