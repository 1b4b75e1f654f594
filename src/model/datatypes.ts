// The datatype table: each type's form in every artifact, and how a table's cell is read as it.
import { getOrCreate } from '../source/collections.ts';

export const XSD = 'http://www.w3.org/2001/XMLSchema#';
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';

// The patterns mean the same in JavaScript, Python, Java and RE2. So they have no `\d` or `\s`, no
// lookaround, and no repeated group, on which Java overflows its stack. What that leaves unsaid is
// in a second pattern, which must not match. It also bars the line end that Python and Java allow
// before `$`. The days of every month are counted.
const LEAP_YEAR = '([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)';
const DAY = `([0-9]{4}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)|${LEAP_YEAR}-02-29)`;
const CLOCK = '([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\\.[0-9]+)?';
const ZONE = '(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))';
const URI_CHARACTERS = "A-Za-z0-9._~!$&'()*+,;=:@/%-";
const URI = `^[A-Za-z][A-Za-z0-9+.-]*:[${URI_CHARACTERS}][?${URI_CHARACTERS}]*(#[?${URI_CHARACTERS}]*)?$`;
const BAD_ESCAPE = '%[0-9A-Fa-f]?([^0-9A-Fa-f]|$)';
const REFERENCE = '^[^ <>"{}|\\\\^`@][^ <>"{}|\\\\^`]*$';

const NOT_VISIBLE_ASCII = '[^!-~]';

/** What `\s` is in JavaScript. The engines share no escape for these characters. */
export const SPACE = '[\\t-\\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]';

const SECONDS = '[0-9]+(\\.[0-9]+)?S';
const HOURS = `T([0-9]+H([0-9]+M)?(${SECONDS})?|[0-9]+M(${SECONDS})?|${SECONDS})`;
const DURATION = `^P(([0-9]+Y([0-9]+M)?([0-9]+D)?|[0-9]+M([0-9]+D)?|[0-9]+D)(${HOURS})?|${HOURS})$`;
const MAILBOX_CHARACTERS = "A-Za-z0-9!#$%&'*+/=?^_`{|}~-";
const EMAIL = `^[${MAILBOX_CHARACTERS}][.${MAILBOX_CHARACTERS}]*@[A-Za-z0-9][A-Za-z0-9-]*\\.[A-Za-z0-9.-]*[A-Za-z0-9]$`;
const MISPLACED_DOT = '\\.[.@]|@[^@]*(-\\.|\\.-)';

/** Text of a form. It has only visible ASCII characters, and nothing that `barred` matches. */
const formedText = (pattern: string, ...barred: string[]): Datatype['schema'] => ({
  type: 'string',
  pattern,
  not: { type: 'string', pattern: [NOT_VISIBLE_ASCII, ...barred].join('|') },
});

export type CellKind =
  'text' | 'date' | 'partialDate' | 'datetime' | 'time' | 'number' | 'boolean' | 'json';

export interface Datatype {
  schema: {
    /** Without one, any JSON value but null will do. */
    type?: 'string' | 'integer' | 'number' | 'boolean' | 'object';
    format?: string;
    pattern?: string;
    not?: { type: 'string'; pattern: string };
    maxLength?: number;
  };
  /** `@type` in the context. */
  coercion?: string;
  /** The datatypes that SHACL accepts, the first of them the `rdfs:range`; none for a node. */
  rdf: string[];
  excel: { format: string; validation?: 'date' | 'whole' | 'decimal' };
  /** How a table's cell is read. */
  cell: CellKind;
  /** Set if its values have an order. Values of two types can be compared if this is the same. */
  scale?: 'number' | 'day' | 'moment' | 'clock';
}

/** The types that a source can name, beside `concept:Name`. */
export const PLAIN_TYPES = [
  'string',
  'date',
  'datetime',
  'integer',
  'decimal',
  'boolean',
  'uri',
  'geojson_geometry',
  'time',
  'duration',
  'partial_date',
  'email',
  'json',
] as const;

/**
 * `identifier` is the type of a record's `id`. A `union` stands for its field's several `types`.
 */
export type DatatypeName = (typeof PLAIN_TYPES)[number] | 'concept' | 'identifier' | 'union';

const AS_TEXT = { format: '@' };

export const DATATYPES: Record<DatatypeName, Datatype> = {
  string: {
    schema: { type: 'string' },
    rdf: [`${XSD}string`],
    excel: AS_TEXT,
    cell: 'text',
  },
  date: {
    schema: { type: 'string', format: 'date', pattern: `^${DAY}$`, maxLength: 10 },
    coercion: `${XSD}date`,
    rdf: [`${XSD}date`],
    excel: { format: 'yyyy-mm-dd', validation: 'date' },
    cell: 'date',
    scale: 'day',
  },
  datetime: {
    schema: { ...formedText(`^${DAY}T${CLOCK}${ZONE}$`), format: 'date-time' },
    // A spreadsheet's own dates have no time zone, so these stay text.
    coercion: `${XSD}dateTime`,
    rdf: [`${XSD}dateTime`],
    excel: AS_TEXT,
    cell: 'datetime',
    scale: 'moment',
  },
  integer: {
    schema: { type: 'integer' },
    rdf: [`${XSD}integer`],
    excel: { format: '0', validation: 'whole' },
    cell: 'number',
    scale: 'number',
  },
  decimal: {
    // JSON-LD writes 5000 as an integer and 23.7 as a double; coercing them would make ill-typed
    // literals.

    schema: { type: 'number' },
    rdf: [`${XSD}decimal`, `${XSD}double`, `${XSD}integer`],
    excel: { format: 'General', validation: 'decimal' },
    cell: 'number',
    scale: 'number',
  },
  boolean: {
    schema: { type: 'boolean' },
    rdf: [`${XSD}boolean`],
    excel: AS_TEXT,
    cell: 'boolean',
  },
  uri: {
    schema: { ...formedText(URI, BAD_ESCAPE), format: 'uri' },
    coercion: '@id',
    rdf: [],
    excel: AS_TEXT,
    cell: 'text',
  },
  geojson_geometry: {
    schema: { type: 'object' },
    coercion: '@json',
    rdf: [`${RDF}JSON`],
    excel: AS_TEXT,
    cell: 'json',
  },
  time: {
    // Not `format: time`, which demands a zone.
    schema: formedText(`^${CLOCK}${ZONE}?$`),
    coercion: `${XSD}time`,
    rdf: [`${XSD}time`],
    excel: AS_TEXT,
    cell: 'time',
    scale: 'clock',
  },
  duration: {
    // Not `format: duration`, which validators read in different ways.
    schema: formedText(DURATION),
    coercion: `${XSD}duration`,
    rdf: [`${XSD}duration`],
    excel: AS_TEXT,
    cell: 'text',
  },
  partial_date: {
    // A context gives a key one datatype, and XML Schema has one for each precision.
    schema: formedText(`^([0-9]{4}(-(0[1-9]|1[0-2]))?|${DAY})$`),
    rdf: [`${XSD}string`],
    excel: AS_TEXT,
    cell: 'partialDate',
    scale: 'day',
  },
  email: {
    schema: { ...formedText(EMAIL, MISPLACED_DOT), format: 'email' },
    rdf: [`${XSD}string`],
    excel: AS_TEXT,
    cell: 'text',
  },
  json: { schema: {}, coercion: '@json', rdf: [`${RDF}JSON`], excel: AS_TEXT, cell: 'json' },
  union: { schema: {}, rdf: [], excel: AS_TEXT, cell: 'text' },
  identifier: {
    schema: { type: 'string', pattern: REFERENCE, not: { type: 'string', pattern: SPACE } },
    coercion: '@id',
    rdf: [],
    excel: AS_TEXT,
    cell: 'text',
  },
  concept: {
    schema: { type: 'string', pattern: REFERENCE, not: { type: 'string', pattern: SPACE } },
    coercion: '@id',
    rdf: [],
    excel: AS_TEXT,
    cell: 'text',
  },
};

/** A code of someone else's namespace, such as `myorg:waitlisted`. */
export const PREFIXED_CODE = '^[A-Za-z][A-Za-z0-9_.-]*:[^ <>"{}|\\\\^`]+$';

/**
 * For each GeoJSON geometry, the fewest items at each level of `coordinates`, outermost first (RFC
 * 7946).
 */
export const GEOMETRIES: Record<string, number[]> = {
  Point: [2],
  MultiPoint: [0, 2],
  LineString: [2, 2],
  MultiLineString: [0, 2, 2],
  Polygon: [0, 4, 2],
  MultiPolygon: [0, 0, 4, 2],
};

const FORMS = new Map<string, RegExp>();

const matches = (pattern: string, text: string): boolean =>
  getOrCreate(FORMS, pattern, () => new RegExp(pattern, 'u')).test(text);

/** Whether text has the form of a type whose values are text. */
export function hasForm(text: string, datatype: DatatypeName): boolean {
  const { type, pattern, not } = DATATYPES[datatype].schema;
  return (
    type === 'string' &&
    (!pattern || matches(pattern, text)) &&
    !(not && matches(not.pattern, text))
  );
}

export const isPrefixedCode = (text: string): boolean =>
  matches(PREFIXED_CODE, text) && !matches(SPACE, text);
