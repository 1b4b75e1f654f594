// Turns a slot, as one class has it, into the native keys that say what it takes.
import { at } from '../../messages/diagnostic.ts';
import { getOrCreate, groupBy } from '../collections.ts';
import { plainJson, type JsonObject } from '../json.ts';
import { constraintsOfLayers, impliedBy, type Constraints, type Taken } from './constraints.ts';
import { flagOf, type Keys, type SchemaElement } from './element.ts';
import type { Codes, Enums } from './enums.ts';
import type { InducedSlot } from './inheritance.ts';
import { literalPattern } from './patterns.ts';
import { dictionaryKeysOf, rangeNamed, type SlotRange } from './ranges.ts';
import { rangeNameOf } from './record-keys.ts';
import type { SchemaTranslation } from './translation.ts';

export interface SlotValues {
  keys: JsonObject;
  taken: Taken;
  /** Its keys, such as `none_of`, that only a rule can state. */
  forRule: string[];
}

interface Branch {
  range: SlotRange;
  /** What the branch of a union says beside its range. */
  expression?: SchemaElement;
}

const UNION_KEYS = ['any_of', 'exactly_one_of'];
const isText = (type: string): boolean =>
  !['integer', 'decimal', 'boolean'].includes(type) && !type.startsWith('concept:');
const familyOf = ({ range: { types, link } }: Branch): string => {
  const [type = ''] = types;
  return isText(type) || link === 'reference' ? 'text' : type.replace('integer', 'decimal');
};

function linkOf(ranges: SlotRange[]): string | undefined {
  const [link, other] = new Set(ranges.flatMap((range) => range.link ?? []));
  return other ? 'either' : link;
}

function unitOf(slot: Keys): string | undefined {
  const unit = slot.from('unit')?.child('unit');
  const name =
    unit?.plain ??
    ['symbol', 'ucum_code', 'abbreviation', 'descriptive_name']
      .map((key) => unit?.text(key))
      .find(Boolean);

  unit?.markRead();
  return name;
}

export class SlotReader {
  readonly #translation: SchemaTranslation;
  readonly #enums: Enums;
  readonly #known = new Map<InducedSlot, SlotValues>();

  constructor(translation: SchemaTranslation, enums: Enums) {
    this.#translation = translation;
    this.#enums = enums;
  }

  /** A range that is given nearer to the class than a union narrows that union. */
  #branchesOf(slot: InducedSlot, unionKey: string | undefined): Branch[] {
    const translation = this.#translation;
    const name = rangeNameOf(slot, translation);
    const range = rangeNamed(name, [slot], translation);
    const isNarrowed =
      unionKey === undefined ||
      (slot.nearerOf(unionKey, 'range') === 'range' && range.types[0] !== 'json');
    const expressions = unionKey === undefined ? [] : (slot.from(unionKey)?.list(unionKey) ?? []);
    if (isNarrowed || expressions.length === 0) {
      expressions.forEach((expression) => expression.markRead());
      return [{ range }];
    }

    return expressions.map((expression) => ({
      expression,
      range: rangeNamed(expression.text('range') ?? name, [expression, slot], translation),
    }));
  }

  #takenBy(branches: Branch[], isMultiple: boolean, allowsText = false): Taken {
    const ranges = branches.map(({ range }) => range);
    const all = [...new Set(ranges.flatMap(({ types }) => types))];
    const enums = [...new Set(ranges.flatMap(({ enumeration }) => enumeration ?? []))];
    return {
      types: all.includes('json') ? ['json'] : all,
      codes: all.includes('json') ? undefined : this.#enums.codesOf(enums, allowsText),
      isMultiple,
      takesReferences: ranges.some(
        ({ types, link }) => types[0]?.startsWith('concept:') && link !== 'embedded',
      ),
    };
  }

  #constraints(layers: Keys[], taken: Taken): Constraints {
    const { constraints, unsupported } = constraintsOfLayers(layers, taken, this.#translation);
    for (const [keys, key] of unsupported) {
      this.#translation.warn(
        at((keys.from(key) ?? this.#translation.schema.root).origin, key),
        key,
      );
    }

    return constraints;
  }

  #constraintsOfBranch(branch: Branch): Constraints {
    const { expression, range } = branch;
    const layers = [...(expression ? [expression] : []), ...(range.plain?.definitions ?? [])];
    return {
      ...impliedBy(range.plain),
      ...this.#constraints(layers, this.#takenBy([branch], false)),
    };
  }

  /** The texts that a branch allows as a pattern, if it limits them in one way only. */
  #patternOf(branch: Branch): string | undefined {
    const { pattern, codes, equals, ...others } = this.#constraintsOfBranch(branch);
    const vocabulary = this.#takenBy([branch], false).codes;
    const texts =
      equals === undefined
        ? (codes ?? (vocabulary?.isOpen ? undefined : vocabulary?.codes))
        : [String(equals)];
    const isSimple =
      Object.keys(others).length === 0 &&
      branch.range.types.join() === 'string' &&
      !(pattern && texts);
    return isSimple ? (pattern ?? texts?.map(literalPattern).join('|')) : undefined;
  }

  /**
   * A native constraint holds for every type that it suits, so only some unions can keep theirs.
   */
  #joined(family: Branch[]): Constraints | undefined {
    const each = family.map((branch) => this.#constraintsOfBranch(branch));
    const isFree = (branch: Branch, index: number): boolean =>
      Object.keys(each[index] ?? {}).length === 0 &&
      !branch.range.enumeration &&
      ['string', 'decimal'].includes(branch.range.types.join());
    if (family.some(isFree)) {
      return {};
    }
    if (new Set(each.map((constraints) => JSON.stringify(constraints))).size === 1) {
      return each[0];
    }

    const patterns = family.map((branch) => this.#patternOf(branch));
    return patterns.every(Boolean)
      ? { pattern: patterns.map((pattern) => `(?:${pattern})`).join('|') }
      : undefined;
  }

  #read(slot: InducedSlot): SlotValues {
    const unionKey = UNION_KEYS.find((key) => slot.from(key));
    const branches = this.#branchesOf(slot, unionKey);
    const isMultiple = flagOf(slot, 'multivalued') ?? false;
    const families = [...groupBy(branches, familyOf).values()].map((family) =>
      this.#joined(family),
    );
    const ofBranches: Constraints = Object.assign({}, ...families) as Constraints;

    const allowsText =
      branches.length > 1 && branches.some(({ range }) => range.plain?.types.join() === 'string');
    const keepsCodes = !(allowsText && ofBranches.pattern);
    const taken = this.#takenBy(
      keepsCodes
        ? branches
        : branches.map(({ range }) => ({ range: { ...range, enumeration: undefined } })),
      isMultiple,
      allowsText,
    );
    const members = slot.from('all_members')?.child('all_members');
    const ranges = branches.map(({ range }) => range);
    const embeds = ranges.length === 1 && isMultiple ? ranges[0]?.embeds : undefined;

    const keys = {
      type: taken.types.length > 1 ? taken.types : taken.types[0],
      cardinality: isMultiple ? 'multiple' : 'single',
      vocabulary: taken.codes?.key,
      references: ranges.find(({ references }) => references)?.references,
      link: taken.types.includes('json') ? undefined : linkOf(ranges),
      ...(embeds && dictionaryKeysOf(embeds, slot, this.#translation)),
      ...(taken.types.includes('json') ? {} : ofBranches),
      ...this.#constraints([...(members ? [members] : []), slot], taken),
      unit: unitOf(slot),
    };

    const overlaps =
      unionKey === 'exactly_one_of' &&
      families.length < branches.length &&
      taken.types.length === 1 &&
      !taken.codes;
    const forRule = [
      ...(unionKey && (families.includes(undefined) || overlaps) ? [unionKey] : []),
      ...['all_of', 'none_of', 'has_member'].filter((key) => slot.from(key)),
    ];
    return { keys: plainJson(keys), taken, forRule };
  }

  codesOf(enumeration: SchemaElement): Codes | undefined {
    return this.#enums.codesOf([enumeration]);
  }

  valuesOf(slot: InducedSlot): SlotValues {
    return getOrCreate(this.#known, slot, () => {
      const array =
        slot.from('array') ??
        [...slot.usages, slot.definition].find(({ keys }) => keys.includes('array'));
      if (!array) {
        return this.#read(slot);
      }

      this.#translation.warn(at(array.origin, 'array'), 'array');
      return {
        keys: { type: 'json', cardinality: 'single' },
        taken: { types: ['json'], isMultiple: false, takesReferences: false },
        forRule: [],
      };
    });
  }
}
