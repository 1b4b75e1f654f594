// Reports what a schema says and no term has taken over.
import { at, atKey, topOf } from '../../messages/diagnostic.ts';
import { message } from '../../messages/message.ts';
import { didYouMean, joined, shortList } from '../../messages/wording.ts';
import { difference } from '../collections.ts';
import type { SchemaTranslation } from './translation.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

/** These could change a verdict. */
const UNSUPPORTED_KEYS = words(`
  apply_to array bindings enum_range equals_expression has_member range_expression subproperty_of
  any_of all_of exactly_one_of none_of slot_conditions type_mappings slot_definitions`);

/** LinkML's other keys. Where one has not been read, it only describes. */
const OTHER_KEYS = words(`
  abstract alias aliases all_members alt_descriptions annotations asymmetric attributes base broad_mappings
  categories children_are_mutually_disjoint class_uri classes classification_rules close_mappings code_set
  code_set_tag code_set_version comments concepts conforms_to consider_nulls_inequal contributors created_by
  created_on default_curi_maps default_prefix default_range defining_slots definition_uri deprecated
  deprecated_element_has_exact_replacement deprecated_element_has_possible_replacement description
  designates_type disjoint_with domain domain_of emit_prefixes enum_uri enums equals_number equals_string
  equals_string_in exact_cardinality exact_mappings examples extensions extra_slots from_schema
  generation_date id id_prefixes id_prefixes_are_closed identifier ifabsent implements implicit_prefix
  imported_from imports in_language in_subset include inherited inherits inlined inlined_as_list
  inlined_as_simple_dict instantiates inverse irreflexive is_a is_class_field is_grouping_slot is_usage_slot
  key keywords last_updated_on license list_elements_ordered list_elements_unique local_names
  locally_reflexive mappings matches maximum_cardinality maximum_value meaning metamodel_version
  minimum_cardinality minimum_value minus mixin mixins modified_by multivalued name narrow_mappings notes
  owner path_rule pattern permissible_values prefixes pv_formula range rank reachable_from readonly
  recommended reflexive reflexive_transitive_form_of related_mappings relational_role repr
  represents_relationship required role rules see_also settings shared singular_name slot_group
  slot_names_unique slot_uri slot_usage slots source source_file source_file_date source_file_size status
  string_serialization structured_aliases structured_pattern subclass_of subsets symmetric text title todos
  transitive transitive_form_of tree_root typeof types union_of unique_keys unit uri usage_slot_name value_presence
  values_from version`);

/** These say where something is or how a generator should run, so a reader misses nothing. */
const BOOKKEEPING_KEYS = words(`
  name id version license title default_range domain domain_of owner from_schema emit_prefixes rank subsets
  metamodel_version source_file source_file_date source_file_size generation_date inlined inlined_as_list`);

export function reportLeftOver(translation: SchemaTranslation): void {
  const { schema, report, notes } = translation;
  const known = new Set(OTHER_KEYS);
  const bookkeeping = new Set(BOOKKEEPING_KEYS);
  const notShown = new Map<string, number>();

  for (const element of schema.tops.flatMap(({ file }) => file.elements)) {
    for (const key of difference(element.unreadKeys, bookkeeping)) {
      if (UNSUPPORTED_KEYS.includes(key)) {
        translation.warn(at(element.origin, key), key);
      } else if (known.has(key)) {
        notShown.set(key, (notShown.get(key) ?? 0) + 1);
      } else {
        report(
          'not-supported',
          atKey(element.origin, key),
          message('linkml.unknownKey', { key }),
          didYouMean(key, [...OTHER_KEYS, ...UNSUPPORTED_KEYS]),
        );
      }
    }
  }

  const things = [...notShown]
    .sort(([, a], [, b]) => b - a)
    .map(([key, count]) => `${key} (${count})`);
  const lists = { ...notes, definedTwice: schema.overridden };
  const parts = [
    ...(things.length > 0 ? [message('linkml.notShown', { things: things.join(', ') })] : []),
    ...(['annotations', 'renamed', 'sharedIri', 'merged', 'definedTwice'] as const)
      .filter((key) => lists[key].length > 0)
      .map((key) => message(`linkml.${key}`, { names: shortList([...new Set(lists[key])], 12) })),
  ];
  if (parts.length > 0) {
    report('not-shown', topOf(schema.root.origin.file), joined(parts, 'list.semicolon'));
  }
}
