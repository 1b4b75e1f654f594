// Whether a keyword's value is of the kind that JSON Schema allows there.
import { isObject, itemsOf, type Json } from '../../source/json.ts';

const TYPE_NAMES = ['string', 'integer', 'number', 'boolean', 'object', 'array', 'null', null];

const isNumber = (value: Json): boolean => typeof value === 'number';

const FORMS: [keywords: string, fits: (value: Json) => boolean][] = [
  ['type', (value) => itemsOf(value).every((name) => TYPE_NAMES.some((known) => known === name))],
  [
    'minLength maxLength minItems maxItems',
    (value) => Number.isInteger(value) && Number(value) >= 0,
  ],
  ['minimum maximum', isNumber],
  ['multipleOf', (value) => isNumber(value) && Number(value) > 0],
  ['exclusiveMinimum exclusiveMaximum', (value) => isNumber(value) || typeof value === 'boolean'],
  ['uniqueItems nullable', (value) => typeof value === 'boolean'],
  ['enum required allOf anyOf oneOf', Array.isArray],
  ['pattern format $ref', (value) => typeof value === 'string'],
  ['properties patternProperties dependencies dependentRequired dependentSchemas', isObject],
  [
    'additionalProperties not if then else',
    (value) => isObject(value) || typeof value === 'boolean',
  ],
];

const FORM_OF = new Map(
  FORMS.flatMap(([keywords, fits]) => keywords.split(' ').map((keyword) => [keyword, fits])),
);

export const isWellFormed = (keyword: string, value: Json | undefined): boolean =>
  value === undefined || (FORM_OF.get(keyword)?.(value) ?? true);
