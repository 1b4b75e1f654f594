// Finds the native type behind each of LinkML's built-in types, and behind a schema's own.
import { at } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { didYouMean } from '../../messages/wording.ts';
import type { SchemaElement } from './element.ts';
import type { SchemaTranslation } from './translation.ts';

const BUILT_IN: Record<string, string[]> = {
  string: ['string'],
  integer: ['integer'],
  boolean: ['boolean'],
  float: ['decimal'],
  double: ['decimal'],
  decimal: ['decimal'],
  time: ['time'],
  date: ['date'],
  datetime: ['datetime'],
  date_or_datetime: ['date', 'datetime'],
  uri: ['uri'],
  uriorcurie: ['string'],
  curie: ['string'],
  ncname: ['string'],
  objectidentifier: ['string'],
  nodeidentifier: ['string'],
  jsonpointer: ['string'],
  jsonpath: ['string'],
  sparqlpath: ['string'],
};

/** A type's `base` names a Python class. */
const BUILT_IN_BY_BASE: Record<string, string> = {
  int: 'integer',
  integer: 'integer',
  bool: 'boolean',
  boolean: 'boolean',
  float: 'float',
  double: 'double',
  decimal: 'decimal',
  xsddate: 'date',
  xsddatetime: 'datetime',
  xsdtime: 'time',
  uri: 'uri',
  uriorcurie: 'uriorcurie',
  curie: 'curie',
  ncname: 'ncname',
};

export const BUILT_IN_TYPES = Object.keys(BUILT_IN);

export interface PlainType {
  /** The built-in type that it is a kind of. */
  builtIn: string;
  types: string[];
  /** Its own definition and those above it, which may give constraints. */
  definitions: SchemaElement[];
}

/** Nothing if the name is not a type's. */
export function plainTypeNamed(
  name: string,
  { schema, report }: SchemaTranslation,
): PlainType | undefined {
  const definitions: SchemaElement[] = [];
  let last: string | undefined = name;
  for (
    let type = schema.types.get(name);
    type && !definitions.includes(type);
    type = schema.types.get(last ?? '')
  ) {
    definitions.push(type);
    type.markRead();
    last = type.text('typeof');
  }

  const isBuiltIn = last !== undefined && Object.hasOwn(BUILT_IN, last);
  const top = definitions.at(-1);
  if (top && last !== undefined && !isBuiltIn && !schema.types.has(last)) {
    report(
      'dangling-reference',
      at(top.origin, 'typeof'),
      message('linkml.unknownName', { kind: 'type', name: last }),
      didYouMean(last, BUILT_IN_TYPES),
    );
  }

  const base = definitions.map((type) => type.text('base')?.toLowerCase()).find(Boolean);
  const byBase =
    base !== undefined && Object.hasOwn(BUILT_IN_BY_BASE, base)
      ? BUILT_IN_BY_BASE[base]
      : undefined;
  const builtIn = byBase ?? (isBuiltIn ? last : undefined) ?? 'string';
  return top || isBuiltIn
    ? { builtIn, types: BUILT_IN[builtIn] ?? ['string'], definitions }
    : undefined;
}

/** Whether its values are always IRIs or CURIEs. */
export const isIriType = ({ builtIn }: PlainType): boolean =>
  ['uri', 'uriorcurie', 'curie', 'objectidentifier', 'nodeidentifier'].includes(builtIn);
