import { Ajv, type ErrorObject } from 'ajv';
import { at, atKey, type Origin, type Report } from '../messages/diagnostic.ts';
import { didYouMean, listed } from '../messages/wording.ts';
import { readValue } from './read-value.ts';
import { isObject, type Json, type Schema } from './schema-builder.ts';
import { SOURCE_SCHEMAS, type SourceKind, type SourceOf } from './schemas.ts';
import type { YamlFile } from './yaml-tree.ts';

const ajv = new Ajv({
  allErrors: true,
  verbose: true,
  strictTypes: false,
  validateSchema: false,
  meta: false,
  code: { optimize: false },
});

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  object: 'keys with values',
  array: 'a list',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
};

const stepsOf = (error: ErrorObject): string[] =>
  error.instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

/** Reports one error, and returns the path of the value to set aside. */
function explain(error: ErrorObject, top: Origin, report: Report): string[] {
  const steps = stepsOf(error);
  const place = at(top, ...steps);
  const schema = error.parentSchema as Schema;
  const name = steps.findLast((step) => !/^\d+$/.test(step)) ?? 'the file';
  const keys = Object.keys(schema.properties ?? {});
  if (error.keyword === 'additionalProperties') {
    const key = String(error.params.additionalProperty);
    const hint =
      didYouMean(key, keys) ??
      (key.includes(' ') ? 'put text that holds a comma in quotes' : `the keys here are ${listed(keys, 30)}`);
    report('unknown-key', atKey(place, key), `unknown key ${key}`, hint);
    return [...steps, key];
  }
  if (error.propertyName !== undefined) {
    report(
      'unknown-key',
      atKey(place, error.propertyName),
      `${error.propertyName} is not a language tag`,
      'use a tag such as en or pt-BR, and put text that holds a comma in quotes',
    );
    return [...steps, error.propertyName];
  }
  const found = JSON.stringify(error.data).slice(0, 60);
  if (error.keyword === 'required') {
    const key = String(error.params.missingProperty);
    report('missing-key', place, `${key} is missing`, `add "${key}:" with a value`);
  } else if (error.keyword === 'enum') {
    const allowed = (schema.enum ?? []).filter((value) => value !== null);
    report(
      'wrong-value',
      place,
      `${name} must be one of ${allowed.join(', ')}, not ${found}`,
      didYouMean(error.data, allowed),
    );
  } else if (error.keyword === 'type') {
    const expected = schema.type?.[0] ?? '';
    report(
      'wrong-value',
      place,
      `${name} must be ${TYPE_NAMES[expected]}, not ${found}`,
      expected === 'array' ? 'write a list as [a, b]' : schema.description,
    );
  } else if (error.keyword === 'minItems' || error.keyword === 'minLength')
    report('wrong-value', place, `${name} is empty`, 'give it at least one value');
  else if (error.keyword === 'pattern')
    report('wrong-value', place, `${found} is not a valid ${name}`, schema.description);
  else report('wrong-value', place, `${name} ${error.message}`, schema.description);
  return steps;
}

function child(value: Json | undefined, step: string): Json | undefined {
  return Array.isArray(value) ? value[Number(step)] : isObject(value) ? value[step] : undefined;
}

/**
 * Checks a file against its schema and returns what is sound in it, so that later checks still run.
 * A faulty list item leaves a hole, which keeps the positions of its neighbours.
 */
export function checkShape<K extends SourceKind>(kind: K, yaml: YamlFile, report: Report): SourceOf<K> | undefined {
  if (!yaml.root) return undefined;
  const value = readValue(yaml.root, SOURCE_SCHEMAS[kind]) ?? null;
  const validate = ajv.compile(SOURCE_SCHEMAS[kind]);
  const top: Origin = { file: yaml.file, path: [] };
  for (let tell = report; !validate(value); tell = () => undefined) {
    const errors = (validate.errors ?? []).filter(
      (error) => error.keyword !== 'propertyNames' && error.data !== undefined,
    );
    const distinct = new Map(
      errors.map((error) => [
        JSON.stringify([
          error.instancePath,
          error.propertyName,
          error.params.additionalProperty,
          error.params.missingProperty,
        ]),
        error,
      ]),
    );
    if (distinct.size === 0) break;
    for (const steps of [...distinct.values()].map((error) => explain(error, top, tell))) {
      const last = steps.pop();
      if (last === undefined) return undefined;
      const parent = steps.reduce(child, value);
      if (typeof parent === 'object' && parent) Reflect.deleteProperty(parent, last);
    }
  }
  return value as SourceOf<K>;
}
