// The types and constraints that the datatypes of XML Schema and schema.org stand for.
import { message } from '../../messages/message.ts';
import { hasForm } from '../../model/datatypes.ts';
import { plainJson, type JsonObject } from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { usablePattern } from '../json-schema/scalars.ts';
import { shortName, type Graph } from './graph.ts';

type PlainType = JsonObject & { type: string };

const whole = (minimum?: number, maximum?: number): PlainType => ({
  type: 'integer',
  minimum,
  maximum,
});

const TYPES: [names: string, keys: PlainType][] = [
  [
    'schema:Text schema:DataType rdf:langString rdf:PlainLiteral rdf:HTML rdf:XMLLiteral',
    { type: 'string' },
  ],
  [
    'xsd:string xsd:token xsd:normalizedString xsd:language xsd:Name xsd:NCName xsd:NMTOKEN xsd:base64Binary xsd:hexBinary',
    { type: 'string' },
  ],
  ['schema:URL xsd:anyURI', { type: 'uri' }],
  ['schema:Boolean xsd:boolean', { type: 'boolean' }],
  ['schema:Date xsd:date', { type: 'date' }],
  ['schema:DateTime xsd:dateTime xsd:dateTimeStamp', { type: 'datetime' }],
  ['schema:Time xsd:time', { type: 'time' }],
  ['xsd:duration xsd:dayTimeDuration xsd:yearMonthDuration', { type: 'duration' }],
  ['xsd:gYear', { type: 'partial_date', pattern: '^[0-9]{4}$' }],
  ['xsd:gYearMonth', { type: 'partial_date', pattern: '^[0-9]{4}-[0-9]{2}$' }],
  ['rdf:JSON', { type: 'json' }],
  [
    'schema:Number schema:Float xsd:decimal xsd:double xsd:float owl:real owl:rational',
    { type: 'decimal' },
  ],
  ['schema:Integer xsd:integer xsd:int xsd:long', whole()],
  ['xsd:nonNegativeInteger xsd:unsignedLong xsd:unsignedInt', whole(0)],
  ['xsd:positiveInteger', whole(1)],
  ['xsd:nonPositiveInteger', whole(undefined, 0)],
  ['xsd:negativeInteger', whole(undefined, -1)],
  ['xsd:short', whole(-32_768, 32_767)],
  ['xsd:unsignedShort', whole(0, 65_535)],
  ['xsd:byte', whole(-128, 127)],
  ['xsd:unsignedByte', whole(0, 255)],
];

const BY_NAME = new Map(
  TYPES.flatMap(([names, keys]) => names.split(' ').map((name) => [name, plainJson(keys)])),
);

export const plainTypeOf = (iri: string): PlainType | undefined => BY_NAME.get(shortName(iri));

/** XML Schema's facets have the names of SHACL's parameters. */
const FACETS = {
  minInclusive: 'minimum',
  maxInclusive: 'maximum',
  minExclusive: 'exclusive_minimum',
  maxExclusive: 'exclusive_maximum',
  minLength: 'min_length',
  maxLength: 'max_length',
};

/** The constraints of a shape (`sh`) or of a restriction of a datatype (`xsd`). */
export function facetsIn(
  graph: Graph,
  subject: string,
  prefix: 'sh' | 'xsd',
  context: ImportContext,
): JsonObject {
  const keys: JsonObject = {};
  const lose = (facet: string): void =>
    context.lose(message('loss.notCarried', { name: `${prefix}:${facet}` }), graph.nameOf(subject));

  for (const [facet, key] of Object.entries(FACETS)) {
    const [limit] = graph.values(
      subject,
      `${prefix}:${facet}`,
      ...(facet.endsWith('Length') ? [`${prefix}:length`] : []),
    );
    if (limit && Number.isFinite(Number(limit))) {
      keys[key] = Number(limit);
    } else if (limit && (hasForm(limit, 'date') || hasForm(limit, 'datetime'))) {
      keys[key] = limit;
    } else if (limit !== undefined) {
      lose(facet);
    }
  }

  const [written] = graph.values(subject, `${prefix}:pattern`);
  // XML Schema's patterns match the whole text.
  const pattern = written && usablePattern(prefix === 'xsd' ? `^(?:${written})$` : written);
  if (pattern && !graph.values(subject, 'sh:flags').some(Boolean)) {
    keys.pattern = pattern;
  } else if (written) {
    lose('pattern');
  }

  return keys;
}
