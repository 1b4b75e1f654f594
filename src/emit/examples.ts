// Checks the examples in the sources against the artifacts.
import type { ErrorObject } from 'ajv/dist/2020.js';
import { Parser, type Quad } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';
import rdfFactory from 'rdf-validate-shacl/src/defaultEnv.js';
import { at, atKey, type Origin, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import type { Model } from '../model/model.ts';
import { childOf, pointerSteps, type Json } from '../source/json.ts';
import { SchemaValidators } from './json-schema/validators.ts';
import { expandExample, recordExpander } from './rdf/expand-record.ts';
import { PREFIXES } from './rdf/graph.ts';
import { QuadIndex } from './shapes/quad-index.ts';
import { checkingShapes } from './shapes/shapes.ts';

/**
 * Leaves out what only says that a value is not one of the other things that it could have been.
 */
function causesAmong(errors: ErrorObject[]): ErrorObject[] {
  const specific = errors.filter(({ keyword }) => keyword !== 'if' && keyword !== 'anyOf');
  const isWrongBranch = (error: ErrorObject): boolean =>
    ['type', 'not'].includes(error.keyword) &&
    specific.some(
      ({ instancePath, keyword }) =>
        instancePath.startsWith(`${error.instancePath}/`) ||
        (instancePath === error.instancePath && keyword !== error.keyword && keyword !== 'not'),
    );
  const causes = specific.filter((error) => !isWrongBranch(error));
  return [
    ...new Map(
      causes.map((error) => [
        `${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`,
        error,
      ]),
    ).values(),
  ];
}

function reportSchemaError(
  error: ErrorObject,
  example: Json,
  origin: Origin,
  report: Report,
): void {
  const { instancePath, params, parentSchema, keyword } = error;
  const steps = pointerSteps(instancePath);
  const place = at(origin, ...steps);

  const key = params.additionalProperty as string | undefined;
  if (key) {
    const known = Object.keys((parentSchema?.properties as object | undefined) ?? {});
    report(
      'bad-example',
      atKey(place, key),
      message('example.unknownKey', { key }),
      didYouMean(key, known),
    );
    return;
  }

  const format = parentSchema?.format as string | undefined;
  const reason =
    keyword === 'pattern' && format ? message('example.wrongFormat', { format }) : error.message;
  const hint = didYouMean(
    steps.reduce(childOf, example),
    (params.allowedValues as string[] | undefined) ?? [],
  );

  report(
    'bad-example',
    place,
    message('example.rejected', { path: instancePath || message('example.whole'), reason }),
    hint,
  );
}

type Dataset = ConstructorParameters<typeof SHACLValidator>[0];

const datasetOf = (quads?: Iterable<Quad>): Dataset => new QuadIndex(quads) as unknown as Dataset;

function shapesValidator(model: Model): SHACLValidator {
  const factory = Object.create(rdfFactory as object, { dataset: { value: datasetOf } }) as object;
  return new SHACLValidator(datasetOf(new Parser().parse(checkingShapes(model))), { factory });
}

/**
 * Puts every example to the published JSON Schema, and to the context and SHACL shapes, with
 * outside validators.
 */
export async function checkExamples(model: Model, report: Report): Promise<void> {
  const schemas = new SchemaValidators(model);
  const validator = shapesValidator(model);
  const expand = recordExpander(model);
  for (const concept of model.concepts.values()) {
    for (const [index, example] of concept.examples.entries()) {
      const place = at(concept.origin, 'examples', index);
      const validate = schemas.of(concept);
      if (!validate(example)) {
        causesAmong(validate.errors ?? []).forEach((error) =>
          reportSchemaError(error, example, place, report),
        );
        continue;
      }

      const result = await expandExample(model, concept, example, expand);
      if ('problem' in result) {
        report('bad-example', place, message('example.notLinked', { problem: result.problem }));
        continue;
      }

      const { results } = await validator.validate(datasetOf(result.quads));
      const violations = results.filter(
        ({ severity }) => severity?.value !== `${PREFIXES.sh}Warning`,
      );

      for (const violation of violations) {
        report(
          'bad-example',
          place,
          message('example.breaksShapes', { reason: violation.message[0]?.value }),
        );
      }
    }
  }
}
