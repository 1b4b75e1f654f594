// Reads one range of a slot: a type, an enum or a class.
import { at } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { didYouMean } from '../../messages/wording.ts';
import { flagOf, type Keys, type SchemaElement } from './element.ts';
import { isRequiredSlot, keyOfSlot, type InducedSlot } from './inheritance.ts';
import { rangeNameOf, recordKeysOf } from './record-keys.ts';
import type { SchemaTranslation } from './translation.ts';
import { BUILT_IN_TYPES, plainTypeNamed, type PlainType } from './types.ts';

export interface SlotRange {
  types: string[];
  plain?: PlainType;
  enumeration?: SchemaElement;
  link?: 'reference' | 'embedded';
  /** The class that a plain value refers to. */
  references?: string;
  /** The class of an embedded record. */
  embeds?: SchemaElement;
}

export const isAnyClass = (element: SchemaElement, { namespaces }: SchemaTranslation): boolean =>
  namespaces.expand(element.text('class_uri')) === 'https://w3id.org/linkml/Any';

/** `givers` may each say that the class is inlined. One without an identifier always is. */
function classRange(
  target: SchemaElement,
  givers: Keys[],
  translation: SchemaTranslation,
): SlotRange {
  const key = translation.termKeys.get(target);
  if (key === undefined) {
    return { types: [isAnyClass(target, translation) ? 'json' : 'string'] };
  }

  const types = [`concept:${key}`];
  const { id, identifiedBy } = recordKeysOf(target, translation);
  const isInlined = givers.some(
    (keys) => flagOf(keys, 'inlined') === true || flagOf(keys, 'inlined_as_list'),
  );
  if (translation.conventions.isNative) {
    return { types, references: key };
  }
  if (isInlined || !(id ?? identifiedBy)) {
    return { types, link: 'embedded', embeds: target };
  }
  if (!identifiedBy) {
    return { types, link: 'reference' };
  }

  return {
    types: plainTypeNamed(rangeNameOf(identifiedBy, translation), translation)?.types ?? ['string'],
    references: key,
  };
}

export function rangeNamed(
  name: string,
  givers: [Keys, ...Keys[]],
  translation: SchemaTranslation,
): SlotRange {
  const { schema, inheritance, report } = translation;
  const target = schema.classes.get(name);
  const plain = target || schema.enums.has(name) ? undefined : plainTypeNamed(name, translation);
  if (plain) {
    return { types: plain.types, plain };
  }

  const enumeration = target ? undefined : inheritance.find('enums', name);
  const found = enumeration ? undefined : inheritance.find('classes', name);
  if (found) {
    return classRange(found, givers, translation);
  }
  if (!enumeration) {
    const giver = givers.map((keys) => keys.from('range')).find(Boolean);
    const names = [
      ...BUILT_IN_TYPES,
      ...schema.types.keys(),
      ...schema.classes.keys(),
      ...schema.enums.keys(),
    ];
    const place = giver ? at(giver.origin, 'range') : at(schema.root.origin, 'default_range');
    report(
      'dangling-reference',
      place,
      message('linkml.unknownName', { kind: 'class, enum or type', name }),
      didYouMean(name, names),
    );
  }

  return { types: ['string'], enumeration };
}

/** How a list of a class's records is written, if that is as a dictionary. */
export function dictionaryKeysOf(
  target: SchemaElement,
  slot: Keys,
  { inheritance }: SchemaTranslation,
): { keyed_by?: string; value_key?: string } {
  const keySlot = inheritance.slotWith(target, 'identifier') ?? inheritance.slotWith(target, 'key');
  if (!keySlot || flagOf(slot, 'inlined_as_list')) {
    return {};
  }

  const others = [...inheritance.slotsOf(target).values()].filter((other) => other !== keySlot);
  const isMarked = (other: InducedSlot): boolean =>
    other
      .from('annotations')
      ?.named('annotations', 'tag')
      .some(({ name }) => name === 'simple_dict_value') ?? false;
  const [valueSlot] =
    [others, others.filter(isMarked), others.filter(isRequiredSlot)].find(
      ({ length }) => length === 1,
    ) ?? [];
  return { keyed_by: keyOfSlot(keySlot), value_key: valueSlot && keyOfSlot(valueSlot) };
}
