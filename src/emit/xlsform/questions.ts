// The questions of a concept's form: one for each field, in groups and repeats.
import { message, type Wording } from '../../messages/message.ts';
import { listsChoices } from '../../model/constraints.ts';
import { DATATYPES, type DatatypeName } from '../../model/datatypes.ts';
import { constraintSentence, describeValue } from '../../model/describe.ts';
import type { Field } from '../../model/field-types.ts';
import { constraintsOf, embeddableIn, isA, rangesOf } from '../../model/fields.ts';
import { isInstantiable, typeNameOf, type Concept } from '../../model/model.ts';
import { textIn, type Text } from '../../model/text.ts';
import { getOrCreate } from '../../source/collections.ts';
import { EMBEDDED_FIELDS_AT_MOST, FORM_NOTE_PREFIX, FORM_STEP } from '../workbook/columns.ts';
import type { ChoiceLists, Choices } from './choices.ts';
import { applyDemands, type Asked } from './demands.ts';
import { anyOf, constraintTest, matching, xpathText } from './xpath.ts';

/** Text in any language of the project. */
export type Words = (language: string) => Wording;

export interface Question {
  type: string;
  name?: string;
  label?: Words;
  hints?: Words[];
  /** An expression, or `yes`. */
  required?: string;
  requiredMessages?: Words[];
  constraints?: { test: string; message: Words }[];
  relevant?: string;
  appearance?: string;
  calculation?: string;
}

/** Where some fields stand in the form. */
interface Scope {
  path: string[];
  /** The concepts around them, the form's own first. */
  holders: Concept[];
  isInRepeat: boolean;
}

const INPUTS: Partial<Record<DatatypeName, string>> = {
  integer: 'integer',
  decimal: 'decimal',
  date: 'date',
  datetime: 'dateTime',
  time: 'time',
  geojson_geometry: 'geopoint',
};
const SEARCHED_FROM = 15;
const RESERVED_NAMES = ['meta', 'data', 'instanceid', 'entity'];

const wordsOf =
  (text: Text): Words =>
  (language) =>
    textIn(text, language);

const TYPED_AS_TEXT: Partial<Record<DatatypeName, string>> = {
  integer: '^-?[0-9]+$',
  decimal: '^-?[0-9]+(\\.[0-9]+)?$',
  boolean: '^(true|false)$',
};

/** What typed text must match to be read as the field's value, or as its list. */
function textPattern({ types, multiple }: Field): string | undefined {
  const forms = types.map(({ datatype }) =>
    (DATATYPES[datatype].schema.pattern ?? TYPED_AS_TEXT[datatype])?.slice(1, -1),
  );
  if (forms.includes(undefined)) {
    return undefined;
  }

  const item = `(${forms.join('|')})`;
  return multiple ? `^${item}(; ?${item})*$` : `^${item}$`;
}

export class Questions {
  readonly rows: Question[] = [];
  readonly lists = new Map<string, Choices>();
  readonly #names = new Set(RESERVED_NAMES);
  readonly #listNames = new Map<Choices, string>();
  readonly #choiceLists: ChoiceLists;

  constructor(choiceLists: ChoiceLists) {
    this.#choiceLists = choiceLists;
  }

  /** A question's name has its whole path, since an export may leave the groups out. */
  #nameFor(path: string[]): string {
    let name = path
      .map((step) => step.replace(/[^\p{L}\p{N}_]|_(?=_)/gu, '_').replace(/_+/g, '_'))
      .join(FORM_STEP)
      .replace(/^(?=\p{N})/u, '_');
    while (this.#names.has(name.toLowerCase())) {
      name += '_';
    }

    this.#names.add(name.toLowerCase());
    return name;
  }

  #listFor(field: Field): string | undefined {
    const { vocabulary, datatype } = field;
    const choices = this.#choiceLists.of(field);
    if (choices.length === 0) {
      return undefined;
    }

    return getOrCreate(this.#listNames, choices, () => {
      const stem = (vocabulary?.key ?? (datatype === 'boolean' ? 'yes_no' : field.name))
        .replace(/[^A-Za-z0-9]+/g, '_')
        .replace(/^(?![A-Za-z])/, 'list');
      const name = this.lists.has(stem) ? `${stem}_${this.lists.size}` : stem;
      this.lists.set(name, choices);
      return name;
    });
  }

  #plain(field: Field, name: string): Question {
    const list = this.#listFor(field);
    const isTyped = list !== undefined || (!field.multiple && field.types.length === 1);

    const labelled = (language: string): Field => ({
      ...field,
      name: textIn(field.label, language),
    });
    const input = (isTyped && INPUTS[field.datatype]) || 'text';
    const tested = constraintsOf(field)
      .filter(({ kind }) => !(list && listsChoices(kind)))
      .map((constraint) => ({
        test: isTyped ? constraintTest(constraint, field, '.') : undefined,
        message: (language: string) => constraintSentence(labelled(language), constraint),
      }));
    const pattern = input === 'text' && !list ? textPattern(field) : undefined;
    const form = pattern
      ? [
          {
            test: matching('.', pattern),
            message: (language: string) =>
              message('sentence.takes', {
                field: labelled(language).name,
                value: describeValue(field),
              }),
          },
        ]
      : [];

    return {
      type: list ? `select_${field.multiple ? 'multiple' : 'one'} ${list}` : input,
      name,
      label: (language) => textIn(field.label, language) + (field.unit ? ` (${field.unit})` : ''),
      hints: [
        wordsOf(field.definition),
        ...(field.multiple && !list ? [() => message('sheet.several')] : []),
        ...tested.filter(({ test }) => test === undefined).map((unstated) => unstated.message),
      ],
      constraints: [
        ...form,
        ...tested.flatMap(({ test, message: words }) => (test ? [{ test, message: words }] : [])),
      ],
      appearance:
        (this.lists.get(list ?? '')?.length ?? 0) > SEARCHED_FROM ? 'autocomplete' : undefined,
    };
  }

  /**
   * The concept whose questions stand in a field's place. Otherwise the form asks for a reference.
   */
  #embeddedBy(field: Field, { holders, isInRepeat }: Scope): Concept | undefined {
    const { range, link, multiple, required } = field;
    if (
      !range ||
      link === 'reference' ||
      !embeddableIn(field).includes(range) ||
      holders.some((holder) => isA(holder, range) && !required) ||
      holders.includes(range) ||
      range.fields.length === 0
    ) {
      return undefined;
    }

    const depth = holders.length;
    const isSmall = range.fields.length <= EMBEDDED_FIELDS_AT_MOST;
    const isWorthAsking = multiple
      ? depth === 1
      : (depth === 1 && isSmall) || (depth === 2 && isInRepeat);
    return (required && link === 'embedded') || (isWorthAsking && !range.source.abstract)
      ? range
      : undefined;
  }

  #field(field: Field, scope: Scope): Asked | undefined {
    const path = [...scope.path, field.name];
    const embedded = this.#embeddedBy(field, scope);
    if (embedded) {
      const kind = field.multiple ? 'repeat' : 'group';
      const name = this.#nameFor(path);
      this.rows.push({ type: `begin_${kind}`, name, label: wordsOf(field.label) });
      const inner = { path, holders: [...scope.holders, embedded], isInRepeat: field.multiple };
      const isGiven = this.#record(embedded, inner, !field.multiple && !field.required);
      this.rows.push({ type: `end_${kind}` });
      return { isGiven: field.multiple ? `count(\${${name}}) > 0` : isGiven };
    }

    const isLinkWithin = rangesOf(field).length > 0 && scope.holders.length > 1;
    const isUnanswerable =
      field.link === 'embedded' ||
      field.datatype === 'json' ||
      (field.multiple && field.datatype === 'geojson_geometry');
    if (!field.required && (isLinkWithin || isUnanswerable || field.deprecated)) {
      return undefined;
    }

    const question = this.#plain(field, this.#nameFor(path));
    this.rows.push(question);
    return {
      question,
      value: `\${${question.name}}`,
      isGiven: `string-length(\${${question.name}}) > 0`,
    };
  }

  /**
   * Gives the test of whether anything was answered. If `isOptional`, only that demands the rest.
   */
  #record(concept: Concept, scope: Scope, isOptional: boolean): string {
    const asked = new Map<string, Asked>();
    const groups =
      scope.holders.length === 1
        ? concept.groups
        : [{ category: undefined, fields: concept.fields }];
    const ownKeys = concept.recordKeys.filter(({ iri, required }) => iri === '@id' && required);

    for (const { category, fields } of [{ category: undefined, fields: ownKeys }, ...groups]) {
      const start = this.rows.length;
      for (const field of fields) {
        const answer = this.#field(field, scope);
        if (answer) {
          asked.set(field.name, answer);
        }
      }

      if (category && this.rows.length > start) {
        this.rows.splice(start, 0, {
          type: 'begin_group',
          name: this.#nameFor([`section_${category.id}`]),
          label: wordsOf(category.label),
        });
        this.rows.push({ type: 'end_group' });
      }
    }

    if (asked.size === 0) {
      const name = this.#nameFor([...scope.path, concept.idKey]);
      this.rows.push({ type: 'text', name, label: () => concept.idKey });
      asked.set(concept.idKey, { isGiven: `string-length(\${${name}}) > 0` });
    }

    const isGiven = anyOf([...asked.values()].map((answer) => answer.isGiven));
    const notes = applyDemands(concept, asked, isOptional ? isGiven : undefined);
    this.rows.push(
      ...notes.map((note) => ({
        ...note,
        name: this.#nameFor([`${FORM_NOTE_PREFIX}${this.#names.size}`]),
      })),
    );
    return isGiven;
  }

  /** The export then says which concept it holds. */
  ask(concept: Concept): void {
    if (concept.typeKey === 'type' && isInstantiable(concept)) {
      this.rows.push({
        type: 'calculate',
        name: this.#nameFor(['type']),
        calculation: xpathText(typeNameOf(concept)),
      });
    }

    this.#record(concept, { path: [], holders: [concept], isInRepeat: false }, false);
  }
}
