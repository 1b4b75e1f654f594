// Reads what the cells of a row say about a field: its type, its cardinality and its limits.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import { didYouMean } from '../../messages/wording.ts';
import { PLAIN_TYPES } from '../../model/datatypes.ts';
import { CONSTRAINT_KEYS } from '../../source/field-schemas.ts';
import { folded } from '../../source/folding.ts';
import { plainJson, type Json, type JsonObject } from '../../source/json.ts';
import { listInCell, yesOrNo, type TableRow } from './rows.ts';

const TYPE_WORDS = {
  string:
    'text str char varchar nvarchar character alphanumeric freetext longtext memo phone telephone texte chaine texto cadena uuid id identifier',
  integer: 'int bigint smallint long wholenumber count year entier entero',
  decimal: 'number numeric float double real currency money amount nombre numero',
  boolean: 'bool yesno yn truefalse flag logical booleen ouinon booleano sino',
  date: 'fecha',
  datetime: 'timestamp dateandtime dateheure fechahora',
  time: 'heure hora',
  uri: 'url iri link',
  email: 'emailaddress courriel correo',
  geojson_geometry: 'geojson geometry geopoint point gps',
  json: 'object',
  code: 'code coded codelist enum enumeration choice category categorical list picklist dropdown lookup select selectone singleselect liste lista',
};

const TYPES_BY_WORD = new Map([
  ...PLAIN_TYPES.map((type) => [folded(type), type] as const),
  ...Object.entries(TYPE_WORDS).flatMap(([type, words]) =>
    words.split(' ').map((word) => [word, type] as const),
  ),
]);

/** Gives the key of the concept with a name, if there is one. */
export type ConceptFinder = (name: string) => string | undefined;

function keysOfOneType(written: string, place: string, findConcept: ConceptFinder): JsonObject {
  const [, word = written, size] = /^(.+?)\s*\((\d+)(?:,\s*\d+)?\)$/.exec(written) ?? [];
  const type = TYPES_BY_WORD.get(folded(word.replace(/^xsd?:/, '')));
  if (type) {
    return { type, max_length: type === 'string' && size ? Number(size) : undefined };
  }

  const concept = findConcept(
    written.replace(/^(concept:|(reference to|ref:?|link to)\s)\s*/i, ''),
  );
  if (!concept) {
    throw new Refusal(
      message('import.unknownType', { place, type: written, types: PLAIN_TYPES.join(', ') }),
    );
  }

  return { type: `concept:${concept}` };
}

/** The type `code` stands for text that needs a code list. */
export function keysOfTypeCell(
  written: string,
  place: string,
  findConcept: ConceptFinder,
): JsonObject {
  if (/^(selectmultiple|multiselect|multiplechoice)$/.test(folded(written))) {
    return { type: 'code', cardinality: 'multiple' };
  }

  const item = /^(?:(?:list|array) of\s+(.+)|(.+?)\s*\[\]|(?:list|array)[<[(](.+)[>\])])$/i
    .exec(written)
    ?.slice(1)
    .find(Boolean);
  const types = (item ?? written)
    .split(/\s*\|\s*/)
    .map((one) => keysOfOneType(one, place, findConcept));
  const keys =
    types.length > 1 ? { type: [...new Set(types.map(({ type = null }) => type))] } : types[0];
  return plainJson({ ...keys, cardinality: item && 'multiple' });
}

/** From a word such as `multiple`, or from a range such as `1..*`. */
export function keysOfCardinality(row: TableRow): { keys: JsonObject; isRequired?: boolean } {
  const written = row.values.get('cardinality') ?? '';
  const [, least, most] = /^\[?(\d+)(?:\s*(?:\.{2,3}|…|-)\s*(\d+|[*nm]))?\]?$/i.exec(written) ?? [];
  if (least !== undefined && (most ?? least) !== '0') {
    const limits = {
      min_items: Number(least) > 1 ? Number(least) : undefined,
      max_items: Number(most ?? least) || undefined,
    };
    return {
      keys: (most ?? least) === '1' ? {} : plainJson({ cardinality: 'multiple', ...limits }),
      isRequired: least !== '0',
    };
  }
  if (written && !/^(single|one|multiple|many|list|\*)$/i.test(written)) {
    throw new Refusal(message('import.badCardinality', { place: row.place, text: written }));
  }

  const isList = /^(multiple|many|list|\*)$/i.test(written) || yesOrNo(row, 'multiple');
  return { keys: isList ? { cardinality: 'multiple' } : {} };
}

function limitInCell(key: string, text: string): Json {
  if (key === 'codes' || key === 'numbers' || key === 'json_types') {
    return listInCell(text, /,/).map((item) => (key === 'numbers' ? Number(item) : item));
  }
  if (key === 'pattern' || key === 'equals') {
    return text;
  }

  return /^(true|false|-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?)$/.test(text)
    ? (JSON.parse(text) as Json)
    : text;
}

/** Reads `minimum: 0; maximum: 120`, as a definition workbook writes it. */
export function constraintsInCell(written: string | undefined, place: string): JsonObject {
  const keys = [...Object.keys(CONSTRAINT_KEYS), 'link'];
  const entries = listInCell(written, new RegExp(`;\\s*(?=(?:${keys.join('|')}):)`)).map(
    (entry): [string, Json] => {
      const [, key = '', text = ''] = /^(\w+):\s*([^]+)$/.exec(entry) ?? [];
      if (!keys.includes(key)) {
        throw new Refusal(
          message('import.badConstraint', { place, text: entry }),
          didYouMean(key, keys),
        );
      }

      return [key, limitInCell(key, text)];
    },
  );
  return Object.fromEntries(entries);
}

/** The limits that have columns of their own. */
export function limitsInColumns({ values }: TableRow): JsonObject {
  const keys = ['minimum', 'maximum', 'min_length', 'max_length', 'pattern'].filter((key) =>
    values.has(key),
  );
  return Object.fromEntries(keys.map((key) => [key, limitInCell(key, values.get(key) ?? '')]));
}

export function demandInRow(row: TableRow): 'required' | 'recommended' | undefined {
  const word = folded(row.values.get('required') ?? '');
  if (/^(required|mandatory|m|r|obligatoire|obligatorio|requis|requerido)$/.test(word)) {
    return 'required';
  }
  if (/^(recommended|recommande|recomendado)$/.test(word) || yesOrNo(row, 'recommended')) {
    return 'recommended';
  }

  const isOptional = /^(optional|o|facultatif|opcional|optionnel|conditional)$/.test(word);
  return !isOptional && yesOrNo(row, 'required') ? 'required' : undefined;
}
