// Decides how the records of a class identify themselves and name their class.
import { at } from '../../messages/diagnostic.ts';
import { flagOf, textOf, type SchemaElement } from './element.ts';
import { keyOfSlot, type InducedSlot } from './inheritance.ts';
import { camelCased } from './names.ts';
import type { SchemaTranslation } from './translation.ts';
import { isIriType, plainTypeNamed, type PlainType } from './types.ts';

export interface RecordKeys {
  /** The slot that is the record's own identifier, and so no property. */
  id?: InducedSlot;
  /** An identifier that cannot be an IRI, such as a number or a name. It stays a property. */
  identifiedBy?: InducedSlot;
  type?: InducedSlot;
}

function plainTypeOf(slot: InducedSlot, translation: SchemaTranslation): PlainType | undefined {
  return plainTypeNamed(rangeNameOf(slot, translation), translation);
}

export function rangeNameOf(slot: InducedSlot, { schema }: SchemaTranslation): string {
  const ownTop = schema.tops.find(({ file }) => file === slot.definition.file);
  return (
    textOf(slot, 'range') ??
    schema.root.text('default_range') ??
    ownTop?.text('default_range') ??
    'string'
  );
}

function canBeOwnId(slot: InducedSlot, translation: SchemaTranslation): boolean {
  const type = plainTypeOf(slot, translation);
  return (
    type !== undefined &&
    (isIriType(type) || (keyOfSlot(slot) === 'id' && type.types.join() === 'string'))
  );
}

const known = new WeakMap<SchemaElement, RecordKeys>();

/** A slot that a class inherits as a property cannot stop being one. */
export function recordKeysOf(owner: SchemaElement, translation: SchemaTranslation): RecordKeys {
  const { inheritance, conventions } = translation;
  const earlier = known.get(owner);
  if (earlier || conventions.isNative) {
    return earlier ?? {};
  }

  // This also ends a circle of classes, which the model reports.
  const keys: RecordKeys = {};
  known.set(owner, keys);
  const isProperty = ({ definition: { name } }: InducedSlot, role: 'id' | 'type'): boolean =>
    inheritance
      .parentsOf('classes', owner)
      .some(
        (parent) =>
          inheritance.slotsOf(parent).has(name) &&
          recordKeysOf(parent, translation)[role]?.definition.name !== name,
      );

  const identifier = inheritance.slotWith(owner, 'identifier');
  const isOwnId =
    identifier && canBeOwnId(identifier, translation) && !isProperty(identifier, 'id');

  keys[isOwnId ? 'id' : 'identifiedBy'] = identifier;

  const designator = inheritance.slotWith(owner, 'designates_type');
  if (designator && (flagOf(designator, 'multivalued') || isProperty(designator, 'type'))) {
    translation.warn(
      at((designator.from('designates_type') ?? owner).origin, 'designates_type'),
      'designates_type',
    );
  } else {
    keys.type = designator;
  }

  return keys;
}

/**
 * What a type designator must say for a class: its IRI, its name or its CURIE, by the slot's range.
 */
export function typeValueOf(
  owner: SchemaElement,
  designator: InducedSlot,
  translation: SchemaTranslation,
): string {
  const { namespaces } = translation;
  const curie = owner.text('class_uri') ?? namespaces.defaultCurie(owner, camelCased(owner.name));
  const builtIn = plainTypeOf(designator, translation)?.builtIn;
  if (builtIn === 'string') {
    return owner.name;
  }

  return builtIn === 'uri' ? (namespaces.expand(curie) ?? curie) : curie;
}
