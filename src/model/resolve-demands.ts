// Applies what a concept or a profile says of some fields: `refine`, `required`, `recommended`,
// `unique` and `rules`.
import { at, atKey, type Origin, type Report } from '../messages/diagnostic.ts';
import { hintFor, message } from '../messages/message.ts';
import { getOrCreate } from '../source/collections.ts';
import type { DemandSource } from '../source/field-schemas.ts';
import type { Demands, Field, Refinement, Rule, UniqueKey } from './field-types.ts';
import { fieldsOfRule, isRecordKey } from './fields.ts';
import { Lookup } from './lookup.ts';
import type { Concept, Model, Profile } from './model.ts';
import { recordKeyField } from './own-properties.ts';
import { refined } from './refinements.ts';
import { resolveRule, resolveUnique, type RuleScope } from './resolve-rules.ts';
import { checkName } from './resolve-terms.ts';

/** A refinement of the field with some name, as a source has it. */
export type WrittenRefinement = Omit<Refinement, 'by'> & { name: string };

export const refinementsIn = ({ refine = {} }: DemandSource, origin: Origin): WrittenRefinement[] =>
  Object.entries(refine).map(([name, source]) => ({
    name,
    source,
    origin: at(origin, 'refine', name),
  }));

/** Builds the demands of one concept, or of one concept in a profile. */
export class DemandBuilder {
  readonly #concept: Concept;
  readonly #model: Model;
  readonly #lookup: Lookup;
  /** By the key of their property. */
  readonly #fields: Map<string, Field>;
  #rules: Rule[] = [];
  #unique: UniqueKey[] = [];

  constructor(concept: Concept, fields: Field[], model: Model, lookup: Lookup) {
    this.#concept = concept;
    this.#model = model;
    this.#lookup = lookup;
    this.#fields = new Map(fields.map((field) => [field.property.key, { ...field }]));
  }

  get demands(): Demands {
    const all = [...this.#fields.values()];
    return {
      fields: all.filter((field) => !isRecordKey(field)),
      recordKeys: all.filter(isRecordKey),
      rules: this.#rules,
      unique: this.#unique,
    };
  }

  #fieldNamed(name: string, place: Origin, lookup = this.#lookup): Field | undefined {
    const fields = [...this.#fields.values()];
    const { idKey, typeKey } = this.#concept;
    const isRecordKeyName = name === idKey || name === typeKey;
    if (!isRecordKeyName || fields.some((field) => field.name === name)) {
      return lookup.field(fields, this.#concept.key, name, place);
    }

    const keyword = name === idKey ? '@id' : '@type';
    return getOrCreate(this.#fields, keyword, () =>
      recordKeyField(keyword, this.#concept, this.#model),
    );
  }

  fieldsNamed(names: string[] | undefined, place: Origin): Field[] {
    return this.#lookup.each(names, place, (name, where) => this.#fieldNamed(name, where));
  }

  /** `check` sees each field before and after its refinement. */
  refine(
    refinements: WrittenRefinement[],
    by: Concept | Profile,
    check: (after: Field, before: Field, refinement: Refinement) => void,
  ): void {
    for (const { name, ...written } of refinements) {
      const refinement = { by, ...written };
      const before = this.#fieldNamed(name, atKey(refinement.origin));
      if (!before) {
        continue;
      }

      const after = refined(before, refinement, this.#model, this.#lookup);
      this.#fields.set(after.property.key, after);
      check(after, before, refinement);
    }
  }

  /** Gives the fields that the source requires or recommends. */
  require(source: DemandSource, origin: Origin): Field[] {
    const required = this.fieldsNamed(source.required, at(origin, 'required'));
    const recommended = this.fieldsNamed(source.recommended, at(origin, 'recommended'));
    for (const field of required) {
      field.required = true;
    }

    for (const field of recommended) {
      field.recommended = true;
    }

    for (const field of this.#fields.values()) {
      field.recommended &&= !field.required;
    }

    return [...required, ...recommended];
  }

  #scope(lookup: Lookup): RuleScope {
    return {
      lookup,
      settings: this.#model.settings,
      fieldNamed: (name, place) => this.#fieldNamed(name, place, lookup),
    };
  }

  /** An inherited rule is resolved again, since a refinement here may have changed its fields. */
  #inheritRule(rule: Rule): Rule {
    const refinedHere = fieldsOfRule(rule)
      .flatMap(({ property }) => this.#fields.get(property.key)?.refinements ?? [])
      .find(
        (refinement) =>
          !fieldsOfRule(rule).some(({ refinements }) => refinements.includes(refinement)),
      );
    const report: Report = (code, _place, reason, hint = hintFor(reason)) => {
      const wording = message('rule.inherited', {
        concept: this.#concept.key,
        id: rule.id,
        reason,
      });

      // A subtype may lack the code that a rule is about. The test then never holds.
      const isOnlyNeverMet =
        code === 'unknown-code' ||
        (typeof reason === 'object' && reason.id === 'constraint.noChoice');
      if (refinedHere && !isOnlyNeverMet) {
        this.#lookup.report(code, atKey(refinedHere.origin), wording, hint);
      }
    };
    return resolveRule(rule, this.#scope(new Lookup(report, [])));
  }

  #addRule(rule: Rule, place: Origin): void {
    const earlier = this.#rules.find(({ id }) => id === rule.id);
    if (!earlier) {
      this.#rules.push(rule);
    } else if (earlier.source !== rule.source) {
      this.#lookup.report(
        'duplicate-id',
        place,
        message('rule.twice', {
          concept: this.#concept.key,
          id: rule.id,
          file: earlier.origin.file,
        }),
      );
    }
  }

  inherit(parents: Demands[]): void {
    const here = (fields: Field[]): Field[] =>
      fields.flatMap(({ property }) => this.#fields.get(property.key) ?? []);

    for (const rule of parents.flatMap(({ rules }) => rules)) {
      this.#addRule(this.#inheritRule(rule), at(this.#concept.origin, 'supertypes'));
    }

    const keys = new Map(parents.flatMap(({ unique }) => unique).map((key) => [key.id, key]));
    this.#unique = [...keys.values()].map((key) => ({
      ...key,
      fields: here(key.fields),
      within: here(key.within),
    }));
  }

  addRules(source: DemandSource, origin: Origin, declaredBy: Concept | Profile): void {
    const scope = this.#scope(this.#lookup);
    source.rules?.forEach((rule, index) => {
      const place = at(origin, 'rules', index);
      checkName(rule.id, at(place, 'id'), this.#lookup.report);
      this.#addRule(
        resolveRule({ source: rule, origin: place, declaredBy }, scope),
        at(place, 'id'),
      );
    });
    source.unique?.forEach((key, index) =>
      this.#unique.push(resolveUnique(key, at(origin, 'unique', index), declaredBy, scope)),
    );
  }
}
