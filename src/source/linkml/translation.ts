// What all the steps of reading one LinkML schema share.
import { atKey, type Origin, type Report } from '../../messages/diagnostic.ts';
import { message, type Wording } from '../../messages/message.ts';
import type { JsonObject } from '../json.ts';
import type { SourceKind } from '../schemas.ts';
import type { SchemaElement } from './element.ts';
import { Inheritance } from './inheritance.ts';
import { camelCased, Ids, Namespaces } from './names.ts';
import type { Places } from './places.ts';
import type { LinkmlSchema, Section } from './schema.ts';

export type TermKind = 'concept' | 'property' | 'vocabulary';

/** A standard's own way of using LinkML. */
export interface Conventions {
  /** Its records are plain Termpress records, and its IRIs follow from its ids. */
  isNative: boolean;
  /** Whether a class, a slot or an enum is a term. */
  isTerm: (element: SchemaElement) => boolean;
  /** Keys that replace those read from an element. They may include `id` and `domain`. */
  keysOf: (kind: TermKind | 'code', element: SchemaElement) => JsonObject;
}

export const NO_CONVENTIONS: Conventions = {
  isNative: false,
  isTerm: () => true,
  keysOf: () => ({}),
};

/** A source in the native format, before its shape has been checked. */
export interface Drafted {
  kind: SourceKind;
  origin: Origin;
  data: JsonObject;
}

export class SchemaTranslation {
  readonly schema: LinkmlSchema;
  readonly report: Report;
  readonly conventions: Conventions;
  readonly inheritance: Inheritance;
  readonly namespaces: Namespaces;
  readonly places: Places;
  readonly settings: Map<string, string>;
  readonly drafted: Drafted[] = [];
  /** The key of the term that each class and enum becomes. */
  readonly termKeys = new Map<SchemaElement, string>();
  readonly notes = {
    renamed: [] as string[],
    sharedIri: [] as string[],
    merged: [] as string[],
    annotations: [] as string[],
  };
  readonly ids = {
    concept: new Ids(this.notes.renamed),
    property: new Ids(this.notes.renamed),
    vocabulary: new Ids(this.notes.renamed),
  };
  /** The IRIs of the terms so far. */
  readonly takenIris = new Set<string>();

  constructor(schema: LinkmlSchema, conventions: Conventions, places: Places, report: Report) {
    this.schema = schema;
    this.report = report;
    this.conventions = conventions;
    this.places = places;
    this.inheritance = new Inheritance(schema, report);
    this.namespaces = new Namespaces(schema);
    this.settings = new Map(
      schema.tops.flatMap((top) => top.pairs('settings', 'setting_key', 'setting_value')),
    );
  }

  termsIn(section: Section): SchemaElement[] {
    return [...this.schema[section].values()].filter(this.conventions.isTerm);
  }

  /** Gives a class or an enum its key. */
  name(kind: 'concept' | 'vocabulary', element: SchemaElement, barred?: ReadonlySet<string>): void {
    const { id, domain } = this.conventions.keysOf(kind, element);
    const own =
      typeof id === 'string' ? id : this.ids[kind].claim(camelCased(element.name), barred);

    this.termKeys.set(element, typeof domain === 'string' ? `${domain}/${own}` : own);
  }

  /** Warns of something that would change a verdict. */
  warn(origin: Origin, what: Wording): void {
    this.report('not-supported', atKey(origin), message('linkml.notChecked', { what }));
  }
}
