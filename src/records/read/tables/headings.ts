import { columnId, type Column, type Embedding } from '../../../emit/workbook/columns.ts';
import { didYouMean, folded } from '../../../messages/wording.ts';
import { keysOf, propertiesOf, type Concept, type Property } from '../../../model/model.ts';
import { indexBy, remembered } from '../../../source/collections.ts';
import { LIMITS } from '../../../source/limits.ts';

type Leaf = Column['leaf'];
const SHARED_KEYS = ['id', 'type', '@context'] as const;

/** Reads headings: ids, aliases, or labels in any language, in any case or spacing. */
export class Headings {
  readonly #concepts: Concept[];
  readonly #named: Map<string, Column>;
  readonly #tiers = new Map<Concept[], Map<string, Set<Leaf>>[]>();

  /** `concepts` are those that a row may be of, the most likely first. `named` are another system's field names. */
  constructor(concepts: Concept[], named = new Map<string, Column>()) {
    this.#concepts = concepts;
    this.#named = named;
  }

  /** What a name can mean among these concepts' properties, by the most exact kind of match that there is. */
  #leaves(concepts: Concept[], name: string): Leaf[] {
    const tiers = remembered(this.#tiers, concepts, () => {
      const index = (properties: Property[], names: (property: Property) => string[]): Map<string, Set<Leaf>> =>
        indexBy(properties.flatMap((property) => names(property).map((text) => [text, property] as const)));
      const all = propertiesOf(concepts);
      const labels = ({ label }: Property): string[] => Object.values(label).map(folded);
      const shared = (spell: (key: string) => string): Map<string, Set<Leaf>> =>
        new Map(SHARED_KEYS.map((key) => [spell(key), new Set([key])]));
      return [
        new Map([...index(all, keysOf), ...shared(String)]),
        index(all, (property) => keysOf(property).map(folded)),
        index(propertiesOf(concepts.slice(0, 1)), labels),
        index(all, labels),
        shared(folded),
      ];
    });
    const loose = folded(name);
    return [
      ...(tiers[0]?.get(name) ??
        tiers
          .slice(1)
          .find((tier) => loose && tier.has(loose))
          ?.get(loose) ??
        []),
    ];
  }

  #read(concepts: Concept[], heading: string, through: Embedding[]): Column[] {
    const nested = /^(.+?)(?:[. ](\d+))?(?:\.| ?[›>] ?)(?!\d+\.)(.+)$/.exec(heading);
    const [, outer = '', count = '1', inner = ''] = nested ?? [];
    const index = Number(count) - 1;
    const embedded =
      through.length >= LIMITS.nesting
        ? []
        : this.#leaves(concepts, outer).flatMap((property) =>
            typeof property === 'object' &&
            property.range &&
            index >= 0 &&
            index < (property.multiple ? LIMITS.listColumns : 1)
              ? this.#read(property.range.family, inner, [...through, { property, index }])
              : [],
          );
    return embedded.length > 0 ? embedded : this.#leaves(concepts, heading).map((leaf) => ({ through, leaf }));
  }

  /** More than one column means that the heading is ambiguous. */
  meanings(heading: string): Column[] {
    const named = this.#named.get(heading);
    return named ? [named] : heading.length > 1000 ? [] : this.#read(this.#concepts, heading, []);
  }

  recognise = (heading: string): string | undefined => {
    const [column] = this.meanings(heading);
    return column && (this.#named.has(heading) ? heading : columnId(column));
  };

  suggest(heading: string): string | undefined {
    const names = propertiesOf(this.#concepts).flatMap((property) => [
      ...keysOf(property),
      ...Object.values(property.label),
      ...propertiesOf(property.range ? [property.range] : []).map(({ name }) => `${property.name}.${name}`),
    ]);
    return didYouMean(heading, [...names, ...this.#named.keys()]);
  }
}
