// Checks that a project only narrows its bases, so that a record that is valid here is valid there.
import { at, type Origin, type Report } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { joined } from '../../messages/wording.ts';
import { groupBy } from '../../source/collections.ts';
import { prefixedTerms } from '../context-terms.ts';
import type { Field } from '../field-types.ts';
import { allFieldsOf, byKey, createField, fieldsOf, requiredOf } from '../fields.ts';
import type { Concept, Model, Profile, Property, Term } from '../model.ts';
import { isWithin, loosenedKeys } from '../narrowing.ts';

/** A place as `file:line`. */
export type Where = (origin: Origin) => string;

class Conformance {
  readonly #report: Report;
  readonly #where: Where;

  constructor(report: Report, where: Where) {
    this.#report = report;
    this.#where = where;
  }

  #names(term: Term, origin = term.origin): Record<'base' | 'key' | 'place', string> {
    return { base: term.borrowedFrom?.name ?? '', key: term.key, place: this.#where(origin) };
  }

  #reportLoosened(
    keys: string[],
    place: Origin,
    { property, refinements }: Field | { property: Property; refinements: [] },
  ): void {
    const [key] = keys;
    if (key) {
      const decider = refinements.findLast(({ source }) => key in source) ?? property;
      const names = this.#names(property, at(decider.origin, key));
      this.#report(
        'loosens-base',
        at(place, key),
        message('base.loosened', { ...names, keys: joined(keys, 'list.and') }),
      );
    }
  }

  /** `by` has `fields`, and the bases have `inBases`. */
  fields(by: Concept | Profile, fields: Field[], inBases: (field: Field) => Field[]): void {
    for (const field of fields) {
      const own = field.refinements.findLast((refinement) => refinement.by === by);
      const loosened = own && inBases(field).find((wider) => !isWithin(field, wider));
      if (loosened) {
        this.#reportLoosened(loosenedKeys(field, loosened), own.origin, loosened);
      }
    }
  }

  concept(concept: Concept): void {
    const ancestors = concept.ancestors.filter(({ borrowedFrom }) => borrowedFrom);
    const inherited = groupBy(ancestors.flatMap(allFieldsOf), ({ property }) => property.key);
    // The nearest ancestor decides, since a base's subtype may itself be looser than its supertype.
    const nearest = (field: Field): Field[] => inherited.get(field.property.key)?.slice(0, 1) ?? [];

    this.fields(concept, allFieldsOf(concept), (field) =>
      inherited.has(field.property.key) || !field.property.borrowedFrom
        ? nearest(field)
        : [createField(field.property, concept)],
    );
    concept.source.optional?.forEach((name, index) => {
      const demander = ancestors.find((ancestor) =>
        requiredOf(ancestor).some((field) =>
          [field.name, field.property.id, field.property.key].includes(name),
        ),
      );
      if (demander) {
        const names = this.#names(demander, at(demander.origin, 'required'));
        this.#report(
          'loosens-base',
          at(concept.origin, 'optional', index),
          message('base.madeOptional', { ...names, name }),
        );
      }
    });
    this.#keys(concept, ancestors);
  }

  /** A base reads a subtype's record with the keys of its own family of concepts. */
  #keys(concept: Concept, ancestors: Concept[]): void {
    const [nearest] = ancestors;
    for (const [key, which] of [
      ['id_key', 'idKey'],
      ['type_key', 'typeKey'],
    ] as const) {
      if (nearest && concept.source[key] !== undefined && concept[which] !== nearest[which]) {
        this.#report(
          'redefines-base',
          at(concept.origin, key),
          message('base.otherKey', { ...this.#names(nearest), setting: key }),
        );
      }
    }

    const family = ancestors
      .flatMap(({ family }) => family)
      .filter(({ borrowedFrom }) => borrowedFrom);
    const taken = byKey(fieldsOf(family));
    for (const { name, property } of concept.fields) {
      const holder = taken.get(name)?.property;
      if (holder && property.owner === concept) {
        this.redefined(at(property.origin, 'id'), holder);
      }
    }
  }

  redefined(place: Origin, term: Term): void {
    this.#report(
      'redefines-base',
      place,
      message('base.redefined', { ...this.#names(term), kind: term.kind }),
    );
  }

  /** A property with the IRI of a base's is that property under another key. */
  twin(own: Property, property: Property): void {
    this.#reportLoosened(loosenedKeys(own, property), own.origin, { property, refinements: [] });
  }

  supertypes(concept: Concept): void {
    for (const added of concept.supertypes.filter(({ borrowedFrom }) => !borrowedFrom)) {
      this.#report(
        'redefines-base',
        at(added.origin, 'subtypes'),
        message('base.newSupertype', this.#names(concept)),
      );
    }
  }
}

function checkSettings({ source, settings }: Model, report: Report): void {
  for (const { name, allow_null, prefixes = {} } of source.bases ?? []) {
    if (settings.allowNull && !allow_null) {
      report(
        'loosens-base',
        at(settings.origin, 'allow_null'),
        message('base.noNull', { base: name }),
      );
    }

    for (const [prefix, namespace] of Object.entries(prefixes)) {
      if (settings.prefixes[prefix] !== namespace) {
        report(
          'base-conflict',
          at(settings.origin, 'prefixes', prefix),
          message('base.otherPrefix', { base: name, prefix, namespace }),
        );
      }
    }
  }
}

/** A context can give `sp:` one meaning only. */
function checkDomainPrefixes(model: Model, report: Report): void {
  for (const [domain, [first, ...others]] of groupBy(prefixedTerms(model), (term) => term.domain)) {
    const other = others.find(({ borrowedFrom }) => borrowedFrom !== first?.borrowedFrom);
    if (first && other) {
      const { origin } = first.borrowedFrom ? other : first;
      report(
        'base-conflict',
        at(origin, 'domain'),
        message('base.domainTwice', { domain, first: first.iri, second: other.iri }),
      );
    }
  }
}

export function checkConformance(model: Model, report: Report, where: Where): void {
  const check = new Conformance(report, where);
  for (const concept of model.concepts.values()) {
    if (concept.borrowedFrom) {
      check.supertypes(concept);
    } else {
      check.concept(concept);
    }
  }

  for (const profile of model.profiles.values()) {
    for (const [concept, demands] of profile.concepts) {
      const fields = concept.borrowedFrom ? allFieldsOf(concept) : [];
      check.fields(profile, allFieldsOf(demands), ({ name }) =>
        fields.filter((field) => field.name === name),
      );
    }
  }

  for (const twins of groupBy(model.properties.values(), ({ iri }) => iri).values()) {
    const original = twins.find(({ borrowedFrom }) => borrowedFrom);
    for (const own of twins.filter(({ borrowedFrom }) => !borrowedFrom)) {
      if (original) {
        check.twin(own, original);
      }
    }
  }

  checkSettings(model, report);
  checkDomainPrefixes(model, report);
}
