// Writes a standard's terms as sources that another project can take in. They hold what a term
// means and takes, in one spelling, so a base gives the same result in any layout.
import type { BaseRecord } from '../../source/bases/base-schemas.ts';
import { borrowedName, isBorrowed } from '../../source/bases/borrowed.ts';
import { byCodeUnit } from '../../source/collections.ts';
import type { Json, JsonObject } from '../../source/json.ts';
import type { ProjectSource, SourceOf, TextSource } from '../../source/schemas.ts';
import type { CodeSource } from '../../source/vocabulary-schemas.ts';
import { declaredType, vocabularyIn } from '../fields.ts';
import { termsNamed } from '../lookup.ts';
import type { Code, Concept, Model, Property, Term, Vocabulary } from '../model.ts';
import { ownKey } from '../own-properties.ts';
import { resolveSynonyms, resolveText } from '../text.ts';
import { homeOf } from '../urls.ts';

/** Evidence, examples and links that belong on the base's own site. */
const NOT_LENT = new Set([
  'external_equivalents',
  'convergence',
  'system_mappings',
  'examples',
  'subtypes',
  'featured',
  'see_also',
  'same_standard_systems',
  'sync',
  'matches',
  'notes',
  'domain_override',
]);

const DEFAULTS: JsonObject = {
  type: 'string',
  cardinality: 'single',
  link: 'either',
  deprecated: false,
  abstract: false,
};

const isEmpty = (value: Json | undefined): boolean =>
  value === undefined || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);

/** In one order of keys, and without what says nothing. */
function tidy<Source extends object>(source: Source): Source {
  const kept = Object.entries(source as JsonObject).filter(
    ([key, value]) => !NOT_LENT.has(key) && !isEmpty(value) && value !== DEFAULTS[key],
  );
  return Object.fromEntries(kept.sort(([a], [b]) => byCodeUnit(a, b))) as Source;
}

interface Worded {
  label?: TextSource;
  definition?: TextSource;
  message?: TextSource;
  synonyms?: CodeSource['synonyms'];
}

class Lender {
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
  }

  /** A bare text is in the base's default language, which need not be the borrower's. */
  #tagged<Source extends Worded>(source: Source): Source {
    const { languages } = this.#model.settings;
    const tagged = { ...source };
    for (const key of ['label', 'definition', 'message'] as const) {
      if (source[key] !== undefined) {
        tagged[key] = resolveText(source[key], languages);
      }
    }

    return source.synonyms
      ? { ...tagged, synonyms: resolveSynonyms(source.synonyms, languages) }
      : tagged;
  }

  #term<T extends Term>(term: T): T['source'] {
    return {
      ...this.#tagged({ ...term.source, label: term.label }),
      domain: term.domain,
      maturity: term.maturity,
      iri: term.iri === homeOf(term, this.#model.settings) ? undefined : term.iri,
      replaced_by: term.replacedBy?.key,
    };
  }

  property(property: Property): SourceOf<'property'> {
    const [type, other] = property.types.map(declaredType);
    return tidy({
      ...this.#term(property),
      ...(property.owner && { domain: undefined }),
      type: other ? property.types.map(declaredType) : type,
      vocabulary: vocabularyIn(property)?.key,
      references: property.types.find(({ target, range }) => target && target !== range)?.target
        ?.key,
    });
  }

  #listed(concept: Concept, item: string | SourceOf<'property'>): string | SourceOf<'property'> {
    const { properties } = this.#model;
    if (typeof item === 'string') {
      return (
        termsNamed(properties, item).find(({ usedBy }) => usedBy.includes(concept))?.key ?? item
      );
    }

    const own = properties.get(ownKey(concept, item.id));
    return own ? this.property(own) : this.#tagged(item);
  }

  concept(concept: Concept): SourceOf<'concept'> {
    const { properties, refine = {}, rules } = concept.source;
    return tidy({
      ...this.#term(concept),
      supertypes: concept.supertypes.map(({ key }) => key),
      properties: properties?.map((item) => this.#listed(concept, item)),
      refine: Object.fromEntries(
        Object.entries(refine).map(([name, source]) => [name, this.#tagged(source)]),
      ),
      rules: rules?.map((rule) => this.#tagged(rule)),
    });
  }

  #code(code: Code): CodeSource {
    return tidy({
      ...this.#tagged({ ...code.source, label: code.label }),
      iri: code.source.iri && code.iri,
      parent: code.parent?.code,
      parent_code: undefined,
    });
  }

  vocabulary(vocabulary: Vocabulary): SourceOf<'vocabulary'> {
    const allowsExtensions = vocabulary.allowExtensions && this.#model.settings.allowExtensions;
    return tidy({
      ...this.#term(vocabulary),
      references: undefined,
      standard: vocabulary.source.standard && tidy(vocabulary.source.standard),
      allow_extensions: allowsExtensions ? undefined : false,
      values: [...vocabulary.codes.values()].map((code) => this.#code(code)),
      groups: vocabulary.source.groups?.map((group) => this.#tagged({ label: group.id, ...group })),
    });
  }
}

export const LENT_KINDS = ['concept', 'property', 'vocabulary', 'categories', 'wording'] as const;

export type LentSources = Pick<ProjectSource, (typeof LENT_KINDS)[number]>;

export const lentName = ({ settings }: Model, { kind, key }: Term): string =>
  borrowedName(settings.baseUri, `${kind}/${key}`);

/** A standard's own terms, after those that it has borrowed itself. */
export function lentSources(model: Model): LentSources {
  const { source, settings } = model;
  const lender = new Lender(model);

  function files<T extends Term>(
    terms: ReadonlyMap<string, T>,
    write: (term: T) => T['source'],
  ): { file: string; data: T['source'] }[] {
    return [...terms.values()]
      .filter((term) => !term.borrowedFrom && !(term.kind === 'property' && term.owner))
      .map((term) => ({
        file: lentName(model, term),
        data: write(term),
        ...(term.name === `${term.domain}:${term.id}` && { isPrefixed: true }),
      }));
  }

  const categories = source.categories
    .filter((file) => !isBorrowed(file))
    .flatMap(({ data }) => Object.keys(data))
    .sort(byCodeUnit)
    .map((id) => ({
      file: borrowedName(settings.baseUri, `category/${id}`),
      data: { [id]: { label: { ...model.categories.get(id)?.label } } },
    }));

  return {
    concept: [
      ...source.concept.filter(isBorrowed),
      ...files(model.concepts, (term) => lender.concept(term)),
    ],
    property: [
      ...source.property.filter(isBorrowed),
      ...files(model.properties, (term) => lender.property(term)),
    ],
    vocabulary: [
      ...source.vocabulary.filter(isBorrowed),
      ...files(model.vocabularies, (term) => lender.vocabulary(term)),
    ],
    categories: [...source.categories.filter(isBorrowed), ...categories],
    wording: source.wording.map((file) =>
      isBorrowed(file)
        ? file
        : { file: borrowedName(settings.baseUri, file.file), data: file.data },
    ),
  };
}

/** What a borrower keeps of a standard's settings. */
export function baseRecordOf({ settings }: Model, sha256: string | undefined): BaseRecord {
  const { id, name, baseUri, version, license, notice, prefixes, allowNull } = settings;
  return tidy({
    id,
    name,
    base_uri: baseUri,
    version,
    license,
    notice,
    prefixes,
    sha256,
    allow_null: allowNull || undefined,
  });
}
