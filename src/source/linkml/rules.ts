// Turns a class's rules, and its other conditions, into native rules.
import { at, atKey, type Origin } from '../../messages/diagnostic.ts';
import { message, type Wording } from '../../messages/message.ts';
import { plainJson, type JsonObject } from '../json.ts';
import { constraintsOfLayers } from './constraints.ts';
import { textOf, type SchemaElement } from './element.ts';
import { keyOfSlot, type InducedSlot } from './inheritance.ts';
import { camelCased } from './names.ts';
import { rangeNamed } from './ranges.ts';
import type { SlotReader, SlotValues } from './slot-values.ts';
import type { SchemaTranslation } from './translation.ts';

/** Stops the translation of one rule. */
class Unsupported extends Error {
  readonly what: Wording;
  readonly origin: Origin;

  constructor(what: Wording, origin: Origin) {
    super();
    this.what = what;
    this.origin = origin;
  }
}

export interface DraftRule {
  name: string;
  element: SchemaElement;
  when?: JsonObject;
  then: JsonObject;
  message?: string;
}

const OPERATORS = ['any_of', 'all_of', 'exactly_one_of', 'none_of'];
const UNSUPPORTED_IN_TESTS = ['has_member', 'range_expression', 'enum_range', 'bindings', 'array'];

function allOf(parts: JsonObject[]): JsonObject | undefined {
  const keys = parts.flatMap(Object.keys);
  if (parts.length === 0) {
    return undefined;
  }

  return new Set(keys).size === keys.length
    ? (Object.assign({}, ...parts) as JsonObject)
    : { all_of: parts };
}

function operated(operator: string, parts: JsonObject[]): JsonObject {
  if (operator === 'none_of') {
    return { not: parts.length === 1 ? parts[0] : { any_of: parts } };
  }

  return { [operator === 'exactly_one_of' ? 'one_of' : operator]: parts };
}

/**
 * Every test that it writes says whether its key must be there, so it means the same in `when` and
 * `then`.
 */
export class RuleReader {
  readonly #owner: SchemaElement;
  readonly #translation: SchemaTranslation;
  readonly #slots: SlotReader;

  constructor(owner: SchemaElement, translation: SchemaTranslation, slots: SlotReader) {
    this.#owner = owner;
    this.#translation = translation;
    this.#slots = slots;
  }

  #rangeCodes(test: SchemaElement, { taken, keys }: SlotValues): string[] | undefined {
    const name = test.text('range');
    const range = name === undefined ? undefined : rangeNamed(name, [test], this.#translation);
    if (
      !range ||
      (!range.enumeration && range.types.join() === taken.types.join() && !keys.vocabulary)
    ) {
      return undefined;
    }

    const codes =
      range.enumeration && taken.types.includes('string')
        ? this.#slots.codesOf(range.enumeration)
        : undefined;
    const shared = codes?.codes.filter((code) => taken.codes?.codes.includes(code) ?? true) ?? [];
    if (codes?.isOpen !== false || shared.length === 0) {
      throw new Unsupported('range', at(test.origin, 'range'));
    }

    return shared;
  }

  /** What a value must be, given that there is one. */
  #valueTest(test: SchemaElement, slot: InducedSlot): JsonObject {
    const values = this.#slots.valuesOf(slot);
    const members = test.list('all_members');
    const { constraints, unsupported } = constraintsOfLayers(
      [...members, test],
      values.taken,
      this.#translation,
    );
    const lost = unsupported[0]?.[1] ?? UNSUPPORTED_IN_TESTS.find((key) => test.from(key));
    if (lost) {
      throw new Unsupported(lost, at(test.origin, lost));
    }

    const own = plainJson({ present: true, codes: this.#rangeCodes(test, values), ...constraints });
    const nested = OPERATORS.filter((operator) => test.from(operator)).map((operator) =>
      this.#operatedTest(test, operator, slot),
    );
    const isBare = Object.keys(own).length === 1;
    return (
      allOf([
        ...(isBare && nested.length > 0 && !test.from('none_of')
          ? []
          : [{ [keyOfSlot(slot)]: own }]),
        ...nested,
      ]) ?? {}
    );
  }

  /** A native test holds for a list as a whole, where LinkML's operators hold for each item. */
  #operatedTest(giver: SchemaElement, operator: string, slot: InducedSlot): JsonObject {
    const branches = giver.list(operator);
    const isList = this.#slots.valuesOf(slot).taken.isMultiple;
    if (!OPERATORS.includes(operator) || (isList && operator !== 'all_of')) {
      throw new Unsupported(operator, at(giver.origin, operator));
    }

    return operated(
      operator,
      branches.map((branch) => this.#valueTest(branch, slot)),
    );
  }

  #slotCondition(test: SchemaElement, isRequiredByDefault: boolean): JsonObject {
    const slots = [...this.#translation.inheritance.slotsOf(this.#owner).values()];
    const slot = slots.find((candidate) =>
      [candidate.definition.name, keyOfSlot(candidate)].includes(test.name),
    );
    if (!slot) {
      throw new Unsupported(message('linkml.noSuchSlot', { name: test.name }), test.origin);
    }

    const presence = test.text('value_presence');
    const absent = { [keyOfSlot(slot)]: { present: false } };
    const isRequired =
      presence === undefined
        ? (test.flag('required') ?? isRequiredByDefault)
        : presence === 'PRESENT';
    if (presence === 'ABSENT') {
      return absent;
    }

    const given = this.#valueTest(test, slot);
    return isRequired ? given : { any_of: [absent, given] };
  }

  #condition(
    expression: SchemaElement,
    areRequired: boolean,
    isClassItself = false,
  ): JsonObject | undefined {
    if (!isClassItself && expression.from('is_a')) {
      throw new Unsupported('is_a', at(expression.origin, 'is_a'));
    }

    const nested = OPERATORS.filter((operator) => expression.from(operator)).map((operator) => {
      const parts = expression
        .list(operator)
        .map((part) =>
          this.#condition(part, areRequired || (isClassItself && operator === 'none_of')),
        );
      if (!parts.every((part) => part !== undefined)) {
        throw new Unsupported(operator, at(expression.origin, operator));
      }

      return operated(operator, parts);
    });
    return allOf([
      ...expression.named('slot_conditions').map((test) => this.#slotCondition(test, areRequired)),
      ...nested,
    ]);
  }

  #rulesIn(element: SchemaElement, index: number): DraftRule[] {
    const isOpenWorld = element.flag('open_world') ?? false;
    const conditionAt = (key: string, areRequired: boolean): JsonObject | undefined => {
      const expression = element.child(key);
      return expression && this.#condition(expression, areRequired);
    };
    const when = conditionAt('preconditions', true);
    const then = conditionAt('postconditions', !isOpenWorld);
    const otherwise = conditionAt('elseconditions', !isOpenWorld);

    const name = element.text('title') ?? `${camelCased(this.#owner.name)}-${index + 1}`;
    const description = element.text('description')?.trim() || undefined;
    const rules: (DraftRule | false | undefined)[] = [
      then && { name, element, when, then, message: description },
      when && otherwise && { name: `${name}-else`, element, when: { not: when }, then: otherwise },
      when &&
        then &&
        element.flag('bidirectional') && {
          name: `${name}-converse`,
          element,
          when: then,
          then: when,
        },
    ];
    return rules.flatMap((rule) => rule || []);
  }

  #unlessUnsupported(translate: () => DraftRule[]): DraftRule[] {
    const elements = this.#owner.file.elements;
    const earlier = elements.length;
    try {
      return translate();
    } catch (error) {
      if (!(error instanceof Unsupported)) {
        throw error;
      }

      // The rest of the rule is not reported as well.
      for (const element of elements.slice(earlier)) {
        element.markRead();
      }

      this.#translation.report(
        'not-supported',
        atKey(error.origin),
        message('linkml.ruleLeftOut', { name: this.#owner.name, what: error.what }),
      );
      return [];
    }
  }

  /** The rules that the class states itself. */
  ofClass(): DraftRule[] {
    const owner = this.#owner;
    const ofItself = this.#unlessUnsupported(() => {
      const then = this.#condition(owner, false, true);
      return then ? [{ name: `${camelCased(owner.name)}-conditions`, element: owner, then }] : [];
    });
    const listed = owner.list('rules').flatMap((element, index) => {
      const rules = element.flag('deactivated')
        ? []
        : this.#unlessUnsupported(() => this.#rulesIn(element, index));

      element.markRead();
      return rules;
    });
    return [...ofItself, ...listed];
  }

  /**
   * The rules for what a slot says and no native constraint can. `isNew` tells what no supertype
   * has said.
   */
  ofSlot(slot: InducedSlot, isNew: (key: string) => boolean): DraftRule[] {
    const key = keyOfSlot(slot);
    const isBarred = textOf(slot, 'value_presence') === 'ABSENT' && isNew('value_presence');
    const barring = isBarred
      ? [{ name: `${key}-absent`, element: slot.definition, then: { [key]: { present: false } } }]
      : [];

    const stated = this.#slots
      .valuesOf(slot)
      .forRule.filter(isNew)
      .flatMap((operator) => {
        const element = slot.from(operator) ?? slot.definition;
        return this.#unlessUnsupported(() => [
          {
            name: `${key}-${operator}`,
            element,
            when: { [key]: { present: true } },
            then: this.#operatedTest(element, operator, slot),
          },
        ]);
      });
    return [...barring, ...stated];
  }
}
