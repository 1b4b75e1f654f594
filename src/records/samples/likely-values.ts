// Values that a reader would expect in a field, for the example on a concept's page.
import type { Field } from '../../model/field-types.ts';
import { rangesOf } from '../../model/fields.ts';
import type { Concept } from '../../model/model.ts';
import { defaultText } from '../../model/text.ts';
import { wordsIn } from '../../source/folding.ts';
import { scalarText, type Json } from '../../source/json.ts';

/** By the words of a key. The first row that fits, and whose value is valid there, is taken. */
const BY_KEY: [RegExp, Json][] = [
  [/\b(given|first) name/, 'Amina'],
  [/\b(family|last) name|surname/, 'Diallo'],
  [/\b(full|preferred) name/, 'Amina Diallo'],
  [/\b(tele)?phone\b|\bmobile\b/, '+1 202 555 0142'],
  [/\be ?mail\b/, 'amina@example.org'],
  [/\bstreet\b/, 'Market Street'],
  [/\b(city|town|village)$/, 'Riverside'],
  [/\bpost(al)? ?code\b/, '10200'],
  [/\b(identifier|id|reference|number)( value)?$/, 'A-1042'],
  [/\bbirth\b/, '1990-04-12'],
  [/\b(end|expiry|expiration|until|exit|due)\b/, '2025-12-31'],
  [/\blatitude\b/, 14.69],
  [/\blongitude\b/, -17.44],
  [/\bamount\b/, 150],
  [/\byear\b/, 2025],
  [/\bage\b/, 34],
  [/\b(count|size)\b/, 4],
];

const wordsOf = (key: string): string => wordsIn(key).join(' ');

function nameFor({ name }: Field, { fields, label }: Concept): string[] {
  if (wordsOf(name) !== 'name') {
    return [];
  }

  const isPerson = fields.some((field) => /\b(given|first) name/.test(wordsOf(field.name)));
  return [isPerson ? 'Amina Diallo' : `Riverside ${defaultText(label)}`];
}

/** The author's own samples come first. They are kept as text, whatever the type. */
export function likelyValues(field: Field, concept: Concept): Json[] {
  const samples = field.property.source.sample_values ?? [];
  const isNumber = field.datatype === 'integer' || field.datatype === 'decimal';
  if (field.vocabulary || rangesOf(field).length > 0) {
    return samples;
  }

  const byKey = BY_KEY.filter(([key]) => key.test(wordsOf(field.name))).map(([, value]) => value);
  // A date is text too, but no field of text should show one by chance.
  const suits = (value: Json): boolean =>
    /^\d{4}-\d\d-/.test(scalarText(value)) === /date/.test(field.datatype);
  return [
    ...(isNumber ? samples.map(Number).filter(Number.isFinite) : samples),
    ...nameFor(field, concept),
    ...byKey.filter(suits),
  ];
}

/** What most records would not have. */
export const isUnusual = ({ name, required }: Field): boolean =>
  !required && /\b(death|deceased|dissolution|revoked|revocation)\b/.test(wordsOf(name));
