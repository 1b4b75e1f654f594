// TypeScript types for records. Constraints and rules are beyond them, so those are named in
// comments.
import type { Message } from '../messages/message.ts';
import type { Translator } from '../messages/translator.ts';
import { choicesIn, listsChoices } from '../model/constraints.ts';
import { DATATYPES, GEOMETRIES } from '../model/datatypes.ts';
import { constraintSentence, namedDemands } from '../model/describe.ts';
import type { Field, ValueType } from '../model/field-types.ts';
import { allFieldsOf, constraintsOf, keysOf } from '../model/fields.ts';
import {
  typeNamesOf,
  type Concept,
  type Model,
  type Settings,
  type Term,
  type Vocabulary,
} from '../model/model.ts';
import { defaultText, translatorFor } from '../model/text.ts';
import { artifactPaths } from '../model/urls.ts';
import { getOrCreate } from '../source/collections.ts';
import type { Emitter, PublishedName } from './emitter.ts';
import { recommendations, unstatedText } from './unstated.ts';

const SCALARS = {
  string: 'string',
  integer: 'number',
  number: 'number',
  boolean: 'boolean',
  object: 'GeoJsonGeometry',
};

const quoted = (text: string): string => JSON.stringify(text);

/** `unstated` is what the type does not check. */
function comment(
  { definition, label, deprecated }: Term | Field,
  unstated?: string,
  indent = '',
): string {
  const text = [defaultText(definition) || defaultText(label), unstated].filter(Boolean).join(' ');
  const safe = text.replace(/\s+/g, ' ').replaceAll('*/', '*\\/').replaceAll('@', '\\@');
  return `${indent}/** ${safe}${deprecated ? ' @deprecated' : ''} */\n`;
}

type NameOf = (term: Term) => string;

function pascalCaseName(term: Term): string {
  const phrase = term.kind === 'vocabulary' ? `${term.name} code` : term.name;
  const words = phrase.match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? ['Term'];
  const name = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
  return name.replace(/^\p{Nd}/u, '_$&');
}

/** Gives each term a type name that no other has. Concepts choose first. */
function typeNamer({ concepts }: Model): NameOf {
  const names = new Map<Term, string>();
  const taken = new Set(['GeoJsonGeometry', 'NonNullable']);
  const nameOf: NameOf = (term) =>
    getOrCreate(names, term, () => {
      let name = pascalCaseName(term);
      while (taken.has(name)) {
        name += '_';
      }

      taken.add(name);
      return name;
    });

  for (const concept of concepts.values()) {
    nameOf(concept);
  }

  return nameOf;
}

/** What all the types of one file are written with. */
interface Writing {
  nameOf: NameOf;
  t: Translator;
  settings: Settings;
}

function optionsFor(
  { vocabulary, range, datatype, link, constraints }: ValueType,
  nameOf: NameOf,
): string[] {
  const choices = choicesIn(constraints);
  if (choices) {
    return choices.map((choice) => JSON.stringify(choice));
  }
  if (vocabulary) {
    return [nameOf(vocabulary)];
  }

  const { type } = DATATYPES[datatype].schema;
  const plain = type ? SCALARS[type] : 'NonNullable<unknown>';
  const records = link === 'reference' ? [] : (range?.family.map(nameOf) ?? []);
  return link === 'embedded' ? records : [plain, ...records];
}

function typeOf({ types, multiple, dictionary }: Field, nameOf: NameOf): string {
  const options = [...new Set(types.flatMap((type) => optionsFor(type, nameOf)))];
  if (!multiple) {
    return options.join(' | ');
  }
  if (dictionary) {
    const records = options.map((option) => `{ [Key in keyof ${option}]?: ${option}[Key] }`);
    const plain = dictionary.valueKey ? ['string', 'number', 'boolean', 'unknown[]'] : [];
    return `{ [key: string]: ${[...records, ...plain, 'null'].join(' | ')} }`;
  }

  return options.length > 1 ? `(${options.join(' | ')})[]` : `${options[0]}[]`;
}

function member(
  key: string,
  type: string,
  isRequired: boolean | undefined,
  { allowNull }: Settings,
): string {
  return isRequired ? `  ${key}: ${type};\n` : `  ${key}?: ${type}${allowNull ? ' | null' : ''};\n`;
}

const unstatedIn = (field: Field): Message[] =>
  constraintsOf(field)
    .filter(({ kind }) => !listsChoices(kind))
    .map((constraint) => constraintSentence(field, constraint));

function members(field: Field, { nameOf, t, settings }: Writing): string[] {
  const remarks = [field.unit && `[${field.unit}]`, unstatedText(unstatedIn(field), t)];
  const described = comment(field, remarks.filter(Boolean).join(' '), '  ');
  // Either of two keys will do for a required field with an alias.
  return keysOf(field).map(
    (key) =>
      described +
      member(
        quoted(key),
        typeOf(field, nameOf) + (field.nullable ? ' | null' : ''),
        field.required && !field.alias,
        settings,
      ),
  );
}

function recordType(concept: Concept, writing: Writing): string {
  const { nameOf, t, settings } = writing;
  const { recordKeys, idKey, typeKey } = concept;
  const unstated = [
    ...recordKeys.flatMap(unstatedIn),
    ...namedDemands(concept, settings.languages[0]),
    ...recommendations(allFieldsOf(concept)),
  ];
  const recordKey = (key: string, type: string): string =>
    member(
      /^\w+$/.test(key) ? key : quoted(key),
      type,
      recordKeys.some(({ name, required }) => name === key && required),
      settings,
    );

  return [
    comment(concept, unstatedText(unstated, t)),
    `export interface ${nameOf(concept)} {\n`,
    '  "@context"?: unknown;\n',
    recordKey(idKey, 'string'),
    recordKey(typeKey, typeNamesOf(concept).map(quoted).join(' | ') || 'never'),
    ...concept.fields.flatMap((field) => members(field, writing)),
    concept.open ? '  [other: string]: unknown;\n' : '',
    '}\n',
  ].join('');
}

function geometryType(): string {
  const options = [
    ...Object.entries(GEOMETRIES).map(
      ([type, levels]) => `type: "${type}"; coordinates: number${'[]'.repeat(levels.length)}`,
    ),
    'type: "GeometryCollection"; geometries: GeoJsonGeometry[]',
  ];
  return `export type GeoJsonGeometry =${options.map((option) => `\n  | { ${option}; bbox?: number[] }`).join('')};\n`;
}

function codesType(vocabulary: Vocabulary, nameOf: NameOf): string {
  // Plain `string` would swallow the codes, and editors would no longer offer them.
  const codes = [
    ...[...vocabulary.codes.keys()].map(quoted),
    ...(vocabulary.open ? ['(string & {})'] : []),
  ];
  return `${comment(vocabulary)}export type ${nameOf(vocabulary)} = ${codes.join(' | ')};\n`;
}

function declarations(model: Model, nameOf = typeNamer(model)): string {
  const { settings } = model;
  const writing = { nameOf, settings, t: translatorFor(model, settings.languages[0]) };
  return [
    `// Records of ${model.settings.baseUri}, version ${quoted(model.settings.version)}.\n`,
    ...[...model.concepts.values()].map((concept) => recordType(concept, writing)),
    geometryType(),
    ...[...model.vocabularies.values()].map((vocabulary) => codesType(vocabulary, nameOf)),
  ].join('\n');
}

function publishedNames(model: Model): PublishedName[] {
  const nameOf = typeNamer(model);
  // Names that clash are told apart in the order of their first use, so the types are written.
  declarations(model, nameOf);
  return [...model.concepts.values(), ...model.vocabularies.values()].map((term) => ({
    sort: 'TypeScript name',
    name: nameOf(term),
    meanings: [`${term.kind} ${term.key}`],
    term,
  }));
}

export const declarationsEmitter: Emitter = {
  id: 'typescript',
  kind: 'declarations',
  label: { en: 'TypeScript types', fr: 'Types TypeScript', es: 'Tipos de TypeScript' },
  use: {
    en: 'Check records at compile time',
    fr: 'Vérifier les enregistrements à la compilation',
    es: 'Comprobar registros al compilar',
  },
  isOnConceptPages: true,
  mediaTypes: { 'd.ts': 'text/plain' },
  frozen: true,
  files: (model) => [
    {
      path: artifactPaths(model).whole('d.ts'),
      render: () => declarations(model),
      names: () => publishedNames(model),
    },
  ],
};
