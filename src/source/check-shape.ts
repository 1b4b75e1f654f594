// Checks a source file against the schema of its kind, and words what is wrong.
import { createRequire } from 'node:module';
import type { Ajv, ErrorObject, ValidateFunction } from 'ajv';
import { at, atKey, type Origin, type Report } from '../messages/diagnostic.ts';
import { message, type Message, type Wording } from '../messages/message.ts';
import { didYouMean, shortList } from '../messages/wording.ts';
import { ABSOLUTE_URI } from './field-schemas.ts';
import { firstMisfit } from './fits-schema.ts';
import { childOf, pointerSteps, type Json } from './json.ts';
import type { Schema } from './schema-builder.ts';
import { SOURCE_SCHEMAS, type SourceKind, type SourceOf } from './schemas.ts';

let ajv: Ajv | undefined;

/** Ajv is slow to load and to compile, so it is asked only about a file that has a fault. */
function compiled(schema: Schema): ValidateFunction {
  const library = createRequire(import.meta.url)('ajv') as { Ajv: typeof Ajv };
  ajv ??= new library.Ajv({
    allErrors: true,
    verbose: true,
    strictTypes: false,
    validateSchema: false,
    meta: false,
    code: { optimize: false },
  });
  return ajv.compile(schema);
}

const TYPE_NAMES: Record<string, Message> = {
  string: message('yaml.text'),
  object: message('yaml.mapping'),
  array: message('yaml.list'),
  integer: message('yaml.integer'),
  number: message('yaml.number'),
  boolean: message('yaml.boolean'),
};

/** The key that an error is about, where the key itself is at fault and not its value. */
const faultyKey = ({ params, propertyName }: ErrorObject): string | undefined =>
  (params.additionalProperty as string | undefined) ?? propertyName;

function reportKey(error: ErrorObject, key: string, place: Origin, report: Report): void {
  if (error.propertyName !== undefined) {
    report('unknown-key', place, message('key.notLanguage', { key }));
    return;
  }

  const known = Object.keys((error.parentSchema as Schema).properties ?? {});
  const commaHint = key.includes(' ') ? message('key.quoteCommas') : undefined;
  report(
    'unknown-key',
    place,
    message('key.unknown', { key, known: shortList(known, 30) }),
    didYouMean(key, known) ?? commaHint,
  );
}

function describeValueError(error: ErrorObject, name: Wording): [reason: Message, hint?: Wording] {
  const schema = error.parentSchema as Schema;
  // A description marks code for editors and the manual, and a terminal shows no such marks.
  const description = schema.description?.replaceAll('`', '');
  const found = JSON.stringify(error.data).slice(0, 60);

  switch (error.keyword) {
    case 'enum': {
      const allowed = (schema.enum ?? []).filter((value) => value !== null);
      return [
        message('key.notOneOf', { name, allowed: allowed.join(', '), found }),
        didYouMean(error.data, allowed),
      ];
    }
    case 'type': {
      const type = schema.type?.[0] ?? '';
      const hint = type === 'array' ? message('key.writeList') : description;
      return [message('key.wrongType', { name, expected: TYPE_NAMES[type], found }), hint];
    }
    case 'minProperties':
      return [message('key.empty', { name }), description];
    case 'minItems':
    case 'minLength':
      return [message('key.empty', { name })];
    case 'pattern': {
      const hint = schema.pattern === ABSOLUTE_URI ? message('key.writeUri') : description;
      return [message('key.notValid', { name, found }), hint];
    }
    default:
      return [message('key.other', { name, reason: error.message }), description];
  }
}

function reportError(error: ErrorObject, origin: Origin, report: Report): void {
  const place = at(origin, ...pointerSteps(error.instancePath));
  const key = faultyKey(error);

  if (key !== undefined) {
    reportKey(error, key, atKey(place, key), report);
  } else if (error.keyword === 'required') {
    report(
      'missing-key',
      place,
      message('key.missing', { key: String(error.params.missingProperty) }),
    );
  } else {
    const name = place.path.map(String).findLast((step) => !/^\d+$/.test(step));
    report('wrong-value', place, ...describeValueError(error, name ?? message('key.wholeFile')));
  }
}

/** One error for each faulty key or value. */
function errorsIn(value: Json, validate: ValidateFunction): ErrorObject[] {
  validate(value);

  // A hole that an earlier round left has no data.
  const errors = (validate.errors ?? []).filter(
    ({ keyword, data }) => keyword !== 'propertyNames' && data !== undefined,
  );
  const placeOf = (error: ErrorObject): string =>
    JSON.stringify([error.instancePath, faultyKey(error), error.params.missingProperty]);

  return [...new Map(errors.map((error) => [placeOf(error), error])).values()];
}

/** Deletes what an error is about. It is false if that is the whole file. */
function setAside(value: Json, error: ErrorObject): boolean {
  const steps = pointerSteps(error.instancePath);
  const last = faultyKey(error) ?? steps.pop();
  if (last === undefined) {
    return false;
  }

  const parent = steps.reduce(childOf, value);
  if (typeof parent === 'object' && parent) {
    Reflect.deleteProperty(parent, last);
  }

  return true;
}

/**
 * Checks a source against its schema and returns what is sound in it, so that later checks still
 * run. A faulty list item leaves a hole, which keeps the positions of its neighbours.
 */
export function checkAgainst<Source>(
  schema: Schema<Source>,
  value: Json,
  origin: Origin,
  report: Report,
): Source | undefined {
  if (!firstMisfit(value, schema)) {
    return value as Source;
  }

  const validate = compiled(schema);
  let errors = errorsIn(value, validate);
  for (const error of errors) {
    reportError(error, origin, report);
  }

  // Setting a value aside can leave its parent incomplete. That goes too, without a second report.
  while (errors.length > 0) {
    for (const error of errors) {
      const isUsable = setAside(value, error);
      if (!isUsable) {
        return undefined;
      }
    }

    errors = errorsIn(value, validate);
  }

  return value as Source;
}

export function checkShape<K extends SourceKind>(
  kind: K,
  value: Json,
  origin: Origin,
  report: Report,
): SourceOf<K> | undefined {
  return checkAgainst(SOURCE_SCHEMAS[kind] as Schema<SourceOf<K>>, value, origin, report);
}
