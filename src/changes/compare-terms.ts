import { counted, listed } from '../messages/wording.ts';
import { declaredType, type Code, type Concept, type Credential, type Field, type Property, type Term, type Vocabulary } from '../model/model.ts';
import { defaultText } from '../model/text.ts';
import { difference } from '../source/collections.ts';
import type { Json } from '../source/schema-builder.ts';
import { noteEdits, rankOf, same, type Note } from './change.ts';

/** The concepts whose records can hold a property. */
export const holdersOf = ({ usedBy }: Property): Concept[] => [...new Set(usedBy.flatMap(({ family }) => family))];

export function compareLifecycle(before: Term, after: Term, note: Note): void {
  const { key } = after;
  const step = rankOf(after.maturity) - rankOf(before.maturity);
  if (step < 0)
    note('breaking', 'maturity-lowered', `${key} is lowered from ${before.maturity} to ${after.maturity}`, {
      at: 'maturity',
      detail: after.maturity,
    });
  if (step > 0)
    note('additive', 'promoted', `${key} is promoted from ${before.maturity} to ${after.maturity}`, { at: 'maturity' });
  const successor = after.replacedBy ? ` in favour of ${after.replacedBy.key}` : '';
  if (after.deprecated && (!before.deprecated || before.replacedBy?.key !== after.replacedBy?.key))
    note('additive', 'deprecated', `${key} is deprecated${successor}`, { at: 'deprecated' });
  if (before.deprecated && !after.deprecated) note('additive', 'restored', `${key} is no longer deprecated`);
  if (before.location !== after.location)
    note(
      'breaking',
      'files-moved',
      `the files of ${key} move from ${before.location} to ${after.location}, to make way for another term`,
    );
  if (before.name !== after.name && after.kind !== 'vocabulary')
    note('breaking', 'name-changed', `records must now call ${key} ${after.name} instead of ${before.name}`, {
      detail: after.name,
    });
  const worded = (term: Term): object => ({
    ...term.source,
    label: term.label,
    definition: term.definition,
    category: term.kind === 'property' && term.category?.id,
  });
  noteEdits(note, key, worded(before), worded(after), EDITORIAL_KEYS);
}

const EDITORIAL_KEYS = [
  'label',
  'definition',
  'external_equivalents',
  'convergence',
  'abstract',
  'featured',
  'examples',
  'property_groups',
  'system_mappings',
  'sensitivity',
  'category',
  'references',
  'core',
  'age_applicability',
  'valid_instruments',
  'immutable_after_status',
  'standard',
  'namespace',
  'groups',
  'see_also',
  'same_standard_systems',
  'vc_guidance',
];

function typeOf(property: Property): string {
  return property.vocabulary ? `a code of ${property.vocabulary.key}` : declaredType(property);
}

const LOWER_BOUNDS = ['minimum', 'min_length', 'min_items'] as const;
const UPPER_BOUNDS = ['maximum', 'max_length', 'max_items'] as const;

export function compareProperty(before: Property, after: Property, note: Note): void {
  const { key } = after;
  const reaches = holdersOf(before);
  const suspect = { concepts: reaches, property: before };
  const breaks = (kind: string, at: string, detail: string, message: string, values?: Json[]): void =>
    note('breaking', kind, message, { at, detail, reaches, suspect: { ...suspect, values } });
  if (typeOf(before) !== typeOf(after))
    breaks(
      'type-changed',
      'type',
      after.vocabulary?.key ?? typeOf(after),
      `the type of ${key} changes from ${typeOf(before)} to ${typeOf(after)}`,
    );
  if (before.multiple !== after.multiple)
    breaks(
      'cardinality-changed',
      'cardinality',
      after.multiple ? 'multiple' : 'single',
      `${key} now takes ${after.multiple ? 'a list instead of one value' : 'one value instead of a list'}`,
    );
  if (before.alias && before.alias !== after.alias)
    note('breaking', 'alias-removed', `${key} loses its alias ${before.alias}`, {
      detail: before.alias,
      reaches,
      suspect: { ...suspect, key: before.alias },
    });
  if (after.alias && before.alias !== after.alias)
    note('additive', 'alias-added', `${key} gains the alias ${after.alias}`, { at: 'schema_org_equivalent' });

  for (const bound of [...LOWER_BOUNDS, ...UPPER_BOUNDS, 'pattern'] as const) {
    const open = bound === 'min_length' || bound === 'min_items' ? 0 : undefined;
    const [was, is] = [before.source[bound] ?? open, after.source[bound] ?? open];
    if (was === is) continue;
    // Whether one pattern allows all that another does is not worked out, so any new pattern counts as tighter.
    const isTighter =
      is !== undefined && (was === undefined || bound === 'pattern' || (bound.startsWith('min') ? is > was : is < was));
    const message = `the ${bound} of ${key} changes from ${was ?? 'none'} to ${is ?? 'none'}`;
    if (isTighter)
      breaks(
        'constraint-tightened',
        bound,
        `${bound}=${is}`,
        message,
        typeof is === 'number' ? justPast(bound, is) : undefined,
      );
    else note('additive', 'constraint-loosened', message, { at: bound, detail: bound, reaches });
  }
}

function justPast(bound: string, limit: number): Json[] {
  const past = bound.startsWith('min') ? limit - 1 : limit + 1;
  if (bound.endsWith('imum')) return [past, Math.round(past), (past + limit) / 2];
  return past > 1000
    ? []
    : bound.endsWith('length')
      ? ['a'.repeat(past), '1'.repeat(past)]
      : [Array.from({ length: past }, () => null)];
}

/** The codes that one list has and the other lacks. */
export function compareCodeSets(
  before: Vocabulary,
  was: Code[],
  is: Code[],
  owner: string,
  note: Note,
  profile?: string,
): void {
  const [kept, had] = [new Set(is.map(({ code }) => code)), new Set(was.map(({ code }) => code))];
  const added = is.filter(({ code }) => !had.has(code));
  const byLabel = new Map(added.map((code) => [defaultText(code.label), code]));
  const reaches = before.usedBy.flatMap(holdersOf);
  const renamed = new Set<Code>();
  for (const { code, label } of was.filter((old) => !kept.has(old.code))) {
    const successor = byLabel.get(defaultText(label));
    if (successor) renamed.add(successor);
    const [property] = before.usedBy;
    note(
      'breaking',
      successor ? 'code-renamed' : 'code-removed',
      successor
        ? `the code ${code} of ${owner} seems renamed to ${successor.code}`
        : `the code ${code} is removed from ${owner}`,
      {
        at: 'values',
        origin: successor?.origin,
        detail: profile ? `${before.key}/${code}` : code,
        reaches,
        touches: profile ? [] : before.usedBy,
        advice: profile
          ? undefined
          : `keep ${code} with deprecated: true${successor ? ` and replaced_by: ${successor.code}` : ''}`,
        suspect: property && { concepts: holdersOf(property), property, values: [code], profile },
      },
    );
  }
  const fresh = added.filter((code) => !renamed.has(code));
  if (fresh[0])
    note(
      'additive',
      'code-added',
      `${owner} gains ${fresh.length === 1 ? 'the code' : 'the codes'} ${listed(fresh.map(({ code }) => code))}`,
      { origin: fresh[0].origin },
    );
}

export function compareVocabulary(before: Vocabulary, after: Vocabulary, note: Note): void {
  const { key } = after;
  compareCodeSets(before, [...before.codes.values()], [...after.codes.values()], key, note);
  if (before.literalCodes !== after.literalCodes)
    note('breaking', 'codes-retyped', `the codes of ${key} are now ${after.literalCodes ? 'text' : 'IRIs'} in RDF`, {
      at: 'values',
      touches: before.usedBy,
    });
  const described = ({ label, definition, parent, replacedBy, source }: Code): unknown[] => [
    label,
    definition,
    parent?.code,
    replacedBy?.code,
    source.standard_code,
    source.notes,
    source.matches,
  ];
  const edited: Code[] = [];
  for (const code of after.codes.values()) {
    const old = before.codes.get(code.code);
    if (old && old.deprecated !== code.deprecated)
      note(
        'additive',
        code.deprecated ? 'deprecated' : 'restored',
        `the code ${code.code} of ${key} is ${code.deprecated ? '' : 'no longer '}deprecated`,
        { origin: code.origin, detail: code.code },
      );
    else if (old && !same(described(old), described(code))) edited.push(code);
  }
  if (edited[0])
    note(
      'editorial',
      'edited',
      `${key}: ${counted(edited.length, 'code')} edited (${listed(edited.map(({ code }) => code))})`,
      { origin: edited[0].origin, detail: 'values' },
    );
}

/** How one property stands in a list of fields. */
export type Standing = 'absent' | 'optional' | 'required';

export function standingOf(fields: Field[] | undefined, key: string): Standing {
  const field = fields?.find(({ property }) => property.key === key);
  return field ? (field.required ? 'required' : 'optional') : 'absent';
}

export function noteStanding(
  note: Note,
  owner: string,
  property: Property,
  was: Standing,
  is: Standing,
  reaches: Concept[],
  profile?: string,
): void {
  const { key } = property;
  const shared = { detail: profile ? `${reaches[0]?.key}/${key}` : key, reaches, touches: profile ? [] : reaches };
  if (is === 'absent')
    note('breaking', 'property-dropped', `${owner} no longer has ${key}`, {
      ...shared,
      at: 'properties',
      suspect: { concepts: reaches, property, profile },
    });
  else if (is === 'required')
    note('breaking', 'now-required', `${owner} now requires ${key}`, {
      ...shared,
      at: 'required',
      suspect: { concepts: reaches, profile },
    });
  else
    note(
      'additive',
      was === 'absent' ? 'property-gained' : 'now-optional',
      was === 'absent' ? `${owner} gains ${key}` : `${owner} no longer requires ${key}`,
      { ...shared, at: 'properties' },
    );
}

export function compareCredential(before: Credential, after: Credential, note: Note): void {
  const { key } = after;
  if (before.subject?.key !== after.subject?.key)
    note(
      'breaking',
      'subject-changed',
      `the subject of ${key} changes from ${before.subject?.key} to ${after.subject?.key}`,
      { at: 'subject_concept', detail: after.subject?.key },
    );
  const included = ({ included: all }: Credential): Set<string> => new Set(all.map(({ concept }) => concept.key));
  for (const concept of difference(included(before), included(after)))
    note('breaking', 'concept-excluded', `${key} no longer includes ${concept}`, {
      at: 'included_concepts',
      detail: concept,
    });
  for (const concept of difference(included(after), included(before)))
    note('additive', 'concept-included', `${key} now includes ${concept}`, {
      at: 'included_concepts',
      detail: concept,
    });
  const rules = (credential: Credential): Map<string, string> =>
    new Map([
      ...credential.included.map((part) => [part.key, part.disclosure] as const),
      ...credential.claims.map(({ path, disclosure }) => [path.join('.'), disclosure] as const),
    ]);
  const old = rules(before);
  for (const [claim, rule] of rules(after))
    if (old.has(claim) && old.get(claim) !== rule)
      note(
        'breaking',
        'disclosure-changed',
        `the disclosure of ${claim} in ${key} changes from ${old.get(claim)} to ${rule}`,
        { at: 'disclosure', detail: `${claim}=${rule}` },
      );
}
