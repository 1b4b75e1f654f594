// The datatype table: each type's form in every artifact, and how a table's cell is read as it.

export const XSD = 'http://www.w3.org/2001/XMLSchema#';
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';

// The patterns keep to what JavaScript, Python and XPath read alike, and count the days of every
// month.
const LEAP_YEAR = '([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)';
const DAY = `([0-9]{4}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)|${LEAP_YEAR}-02-29)`;
const TIME =
  'T([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\\.[0-9]+)?(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))';
const URI_CHARACTER = "[A-Za-z0-9._~!$&'()*+,;=:@/-]|%[0-9A-Fa-f]{2}";
const URI = `^[A-Za-z][A-Za-z0-9+.-]*:(${URI_CHARACTER})(${URI_CHARACTER}|\\?)*(#(${URI_CHARACTER}|\\?)*)?$`;
const REFERENCE = '^[^\\s<>"{}|\\\\^`@][^\\s<>"{}|\\\\^`]*$';

export type CellKind = 'text' | 'date' | 'datetime' | 'number' | 'boolean' | 'json';

export interface Datatype {
  schema: {
    type: 'string' | 'integer' | 'number' | 'boolean' | 'object';
    format?: string;
    pattern?: string;
    maxLength?: number;
  };
  /** `@type` in the context. */
  coercion?: string;
  /** The datatypes that SHACL accepts, the first of them the `rdfs:range`; none for a node. */
  rdf: string[];
  excel: { format: string; validation?: 'date' | 'whole' | 'decimal' };
  /** How a table's cell is read. */
  cell: CellKind;
}

export type DatatypeName =
  | 'string'
  | 'date'
  | 'datetime'
  | 'integer'
  | 'decimal'
  | 'boolean'
  | 'uri'
  | 'geojson_geometry'
  | 'concept';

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
  },
  datetime: {
    schema: { type: 'string', format: 'date-time', pattern: `^${DAY}${TIME}$` },
    // A spreadsheet's own dates have no time zone, so these stay text.
    coercion: `${XSD}dateTime`,
    rdf: [`${XSD}dateTime`],
    excel: AS_TEXT,
    cell: 'datetime',
  },
  integer: {
    schema: { type: 'integer' },
    rdf: [`${XSD}integer`],
    excel: { format: '0', validation: 'whole' },
    cell: 'number',
  },
  decimal: {
    // JSON-LD writes 5000 as an integer and 23.7 as a double; coercing them would make ill-typed
    // literals.

    schema: { type: 'number' },
    rdf: [`${XSD}decimal`, `${XSD}double`, `${XSD}integer`],
    excel: { format: 'General', validation: 'decimal' },
    cell: 'number',
  },
  boolean: {
    schema: { type: 'boolean' },
    rdf: [`${XSD}boolean`],
    excel: AS_TEXT,
    cell: 'boolean',
  },
  uri: {
    schema: { type: 'string', format: 'uri', pattern: URI },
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
  concept: {
    schema: { type: 'string', pattern: REFERENCE },
    coercion: '@id',
    rdf: [],
    excel: AS_TEXT,
    cell: 'text',
  },
};

/** A code of someone else's namespace, such as `myorg:waitlisted`. */
export const PREFIXED_CODE = '^[A-Za-z][A-Za-z0-9_.-]*:[^\\s<>"{}|\\\\^`]+$';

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
