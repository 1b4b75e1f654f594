// Finds what a term or a code of one version has become in the next.
import type { Field } from '../../model/field-types.ts';
import type { Code, Concept, Model, Term, Vocabulary } from '../../model/model.ts';
import { defaultText } from '../../model/text.ts';
import { getOrCreate } from '../../source/collections.ts';
import { identityOf, meansTheSame, sameTermIn } from '../change.ts';
import { renamedCodes, renamedTerms } from '../renames.ts';

interface Replaceable<Item> {
  deprecated: boolean;
  replacedBy?: Item;
}

/** `renamed` is a guess. `replaced` is what `replaced_by` says. */
export interface Successor<Item> {
  item: Item;
  how: 'same' | 'replaced' | 'renamed';
}

function replacementsOf<Item extends Replaceable<Item>>(item: Item | undefined): Item[] {
  const chain = new Set<Item>();
  for (let next = item?.replacedBy; next && !chain.has(next); next = next.replacedBy) {
    chain.add(next);
  }

  return [...chain];
}

/** All that something may have become, the surest first. */
function successorsOf<Item extends Replaceable<Item>>(
  item: Item,
  sameOf: (item: Item) => Item | undefined,
  renames: ReadonlyMap<Item, Item>,
): Successor<Item>[] {
  const as = (how: Successor<Item>['how'], items: (Item | undefined)[]): Successor<Item>[] =>
    items.flatMap((one) => (one ? [{ item: one, how }] : []));
  const same = sameOf(item);
  const replacements = replacementsOf(item).map(sameOf);

  return [
    ...as('same', [same]),
    ...as('replaced', [
      ...replacementsOf(same),
      ...replacements,
      ...replacements.flatMap(replacementsOf),
    ]),
    ...as(
      'renamed',
      [item, ...replacementsOf(item)].map((one) => renames.get(one)),
    ),
  ];
}

function chosen<Item extends { deprecated: boolean }>(
  options: Successor<Item>[],
  leavesDeprecated: boolean,
): Successor<Item> | undefined {
  const current = options.find(({ item, how }) => !item.deprecated && how !== 'renamed');
  return (leavesDeprecated ? current : undefined) ?? options[0];
}

/** With `leavesDeprecated`, something that still exists gives way to its replacement. */
export class Successors {
  readonly #next: Model;
  readonly #renames: Map<Term, Term>;
  readonly #codeRenames = new Map<string, Map<Code, Code>>();
  readonly #terms = new Map<string, Successor<Term>[]>();

  constructor(old: Model, next: Model) {
    this.#next = next;
    this.#renames = renamedTerms(old, next);
  }

  #ofTerm(term: Term): Successor<Term>[] {
    return getOrCreate(this.#terms, identityOf(term), () =>
      successorsOf(term, (one) => sameTermIn(this.#next, one), this.#renames),
    );
  }

  concept(concept: Concept, leavesDeprecated: boolean): Successor<Concept> | undefined {
    const options = this.#ofTerm(concept).filter(
      (option): option is Successor<Concept> => option.item.kind === 'concept',
    );
    return chosen(options, leavesDeprecated);
  }

  field(
    { property, name }: Field,
    holder: Concept,
    leavesDeprecated: boolean,
  ): Successor<Field> | undefined {
    const fieldOf = (term: Term): Field | undefined =>
      holder.fields.find((field) => field.property === term);
    const successor = chosen(
      this.#ofTerm(property).filter(({ item }) => fieldOf(item)),
      leavesDeprecated,
    );
    // A concept's own property is another term in another concept, but keeps its key.
    const item = successor
      ? fieldOf(successor.item)
      : holder.fields.find(
          (field) => field.name === name && (property.owner ?? field.property.owner),
        );
    return item && { item, how: successor?.how ?? 'same' };
  }

  code(code: Code, vocabulary: Vocabulary, leavesDeprecated: boolean): Successor<Code> | undefined {
    const old = code.vocabulary;
    const isSameList = this.#ofTerm(old).some(
      ({ item, how }) => item === vocabulary && how !== 'replaced',
    );
    // In another list, the same code may well mean something else.
    const sameOf = (one: Code): Code | undefined => {
      const namesake = vocabulary.codes.get(one.code);
      return isSameList || meansTheSame(defaultText(namesake?.label ?? {}), defaultText(one.label))
        ? namesake
        : undefined;
    };

    const renames = getOrCreate(this.#codeRenames, `${old.key} ${vocabulary.key}`, () =>
      renamedCodes(old, vocabulary),
    );
    const matched = code.matches.flatMap(({ code: target, equivalence }): Successor<Code>[] => {
      const item =
        target?.vocabulary.key === vocabulary.key &&
        !isSameList &&
        vocabulary.codes.get(target.code);
      return item && equivalence === 'equivalent' ? [{ item, how: 'replaced' }] : [];
    });
    return chosen([...matched, ...successorsOf(code, sameOf, renames)], leavesDeprecated);
  }
}
