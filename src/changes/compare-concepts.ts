// Compares a concept's supertypes, and which fields it has and requires.
import { message, type Wording } from '../messages/message.ts';
import { allFieldsOf, isRecordKey } from '../model/fields.ts';
import type { Concept, Model, Property } from '../model/model.ts';
import type { RecordChange } from './change.ts';
import { compareDemands } from './compare-demands.ts';

export type Presence = 'absent' | 'optional' | 'required';

export function presenceIn(concept: Concept | undefined, { key }: Property): Presence {
  const field = concept && allFieldsOf(concept).find(({ property }) => property.key === key);
  // Every record may have its `id` and `type`.
  if (!field) {
    return key.startsWith('@') ? 'optional' : 'absent';
  }

  return field.required ? 'required' : 'optional';
}

/** The properties that either concept has, each once, as the old model has it where it can. */
export function propertiesOfEither(before: Concept, after: Concept): Property[] {
  const fields = [...allFieldsOf(after), ...allFieldsOf(before)];
  return [...new Map(fields.map(({ property }) => [property.key, property])).values()];
}

/** How messages name a concept, and which concepts a change in it reaches. */
export interface ConceptScope {
  name: Wording;
  reaches: Concept[];
  profile?: string;
}

export function recordPresence(
  property: Property,
  was: Presence,
  is: Presence,
  scope: ConceptScope,
  record: RecordChange,
): void {
  const { name, reaches, profile } = scope;
  const key = isRecordKey(property) ? property.name : property.key;
  const values = { owner: name, key };
  const details = {
    at: 'properties',
    detail: profile ? `${reaches[0]?.key}/${key}` : key,
    reaches,
    touches: profile ? [] : reaches,
  };

  if (is === 'absent') {
    record('breaking', 'property-dropped', message('change.fieldDropped', values), {
      ...details,
      search: { concepts: reaches, property, profile },
    });
  } else if (is === 'required') {
    record('breaking', 'now-required', message('change.nowRequired', values), {
      ...details,
      at: 'required',
      search: { concepts: reaches, profile },
    });
  } else if (was === 'absent' && reaches[0]?.open) {
    // A record could have had this key with any value.
    const search = {
      concepts: reaches.slice(0, 1),
      key: property.name,
      values: [0, 'example', {}],
      profile,
    };

    record('breaking', 'key-taken', message('change.keyTaken', values), { ...details, search });
  } else if (was === 'absent') {
    record('additive', 'property-gained', message('change.fieldGained', values), details);
  } else {
    record('additive', 'now-optional', message('change.nowOptional', values), details);
  }
}

const hasAncestor = ({ ancestors }: Concept, { key }: Concept): boolean =>
  ancestors.some((ancestor) => ancestor.key === key);

function recordLostSupertype(
  before: Concept,
  after: Concept,
  supertype: Concept,
  reaches: Concept[],
  record: RecordChange,
): void {
  const property = supertype.fields.find(
    (field) => presenceIn(after, field.property) === 'absent',
  )?.property;

  record(
    'breaking',
    'supertype-lost',
    message('change.supertypeLost', { key: after.key, supertype: supertype.key }),
    {
      at: 'supertypes',
      detail: supertype.key,
      reaches,
      touches: reaches,
      search: property
        ? { concepts: reaches, property }
        : { concepts: [supertype], key: 'type', values: [before.name] },
    },
  );
}

/** A change that a concept only inherits is left to the supertype where it was made. */
export function compareConcept(
  before: Concept,
  after: Concept,
  next: Model,
  record: RecordChange,
): void {
  const { key } = after;
  const survivors = before.family.filter((member) => next.concepts.has(member.key));
  const lost = before.supertypes.filter((supertype) => !hasAncestor(after, supertype));
  const gained = after.supertypes.filter((supertype) => !hasAncestor(before, supertype));

  for (const supertype of lost) {
    recordLostSupertype(before, after, supertype, survivors, record);
  }

  for (const { key: supertype } of gained) {
    record('additive', 'supertype-gained', message('change.supertypeGained', { key, supertype }), {
      at: 'supertypes',
      detail: supertype,
      reaches: survivors,
    });
  }

  compareDemands(
    { before, after, name: key, reaches: survivors, origin: after.origin },
    next,
    record,
  );
  for (const property of propertiesOfEither(before, after)) {
    const was = presenceIn(before, property);
    const is = presenceIn(after, property);
    if (was === is) {
      continue;
    }

    const hasIt = (concept: Concept): boolean => presenceIn(concept, property) !== 'absent';
    const changesAlike = (concept: Concept): boolean =>
      presenceIn(concept, property) === was &&
      presenceIn(next.concepts.get(concept.key), property) === is;
    const isReportedElsewhere =
      (!isRecordKey(property) && !next.properties.has(property.key)) ||
      (is === 'absent' && lost.some(hasIt)) ||
      (was === 'absent' && is === 'optional' && gained.some(hasIt)) ||
      before.ancestors.some((ancestor) => hasAncestor(after, ancestor) && changesAlike(ancestor));
    if (!isReportedElsewhere) {
      recordPresence(
        property,
        was,
        is,
        { name: key, reaches: survivors.filter(changesAlike) },
        record,
      );
    }
  }
}
