// TypeScript types for records. Patterns and numeric limits are beyond them.
import { DATATYPES, GEOMETRIES } from '../model/datatypes.ts';
import { keysOf } from '../model/fields.ts';
import {
  typeNamesOf,
  type Concept,
  type Field,
  type Model,
  type Term,
  type Vocabulary,
} from '../model/model.ts';
import { defaultText } from '../model/text.ts';
import { artifactPaths } from '../model/urls.ts';
import { getOrCreate } from '../source/collections.ts';
import type { Emitter } from './emitter.ts';

const SCALARS = {
  string: 'string',
  integer: 'number',
  number: 'number',
  boolean: 'boolean',
  object: 'GeoJsonGeometry',
};

const quoted = (text: string): string => JSON.stringify(text);

function comment({ definition, label, deprecated }: Term | Field, indent = ''): string {
  const text = (defaultText(definition) || defaultText(label))
    .replace(/\s+/g, ' ')
    .replaceAll('*/', '*\\/')
    .replaceAll('@', '\\@');
  return `${indent}/** ${text}${deprecated ? ' @deprecated' : ''} */\n`;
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
  const taken = new Set(['GeoJsonGeometry']);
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

function typeOf({ vocabulary, range, datatype, multiple }: Field, nameOf: NameOf): string {
  const options = vocabulary
    ? [nameOf(vocabulary)]
    : [SCALARS[DATATYPES[datatype].schema.type], ...(range?.family.map(nameOf) ?? [])];
  if (!multiple) {
    return options.join(' | ');
  }

  return options.length > 1 ? `(${options.join(' | ')})[]` : `${options[0]}[]`;
}

function members(field: Field, nameOf: NameOf): string[] {
  // Either of two keys will do for a required field with an alias.
  const mark = field.required && !field.alias ? '' : '?';
  return keysOf(field).map(
    (key) => `${comment(field, '  ')}  ${quoted(key)}${mark}: ${typeOf(field, nameOf)};\n`,
  );
}

function recordType(concept: Concept, nameOf: NameOf): string {
  return [
    comment(concept),
    `export interface ${nameOf(concept)} {\n`,
    '  "@context"?: unknown;\n',
    '  id?: string;\n',
    `  type?: ${typeNamesOf(concept).map(quoted).join(' | ')};\n`,
    ...concept.fields.flatMap((field) => members(field, nameOf)),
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
  const codes = [...vocabulary.codes.keys()].map(quoted);
  return `${comment(vocabulary)}export type ${nameOf(vocabulary)} = ${codes.join(' | ')};\n`;
}

function declarations(model: Model): string {
  const nameOf = typeNamer(model);
  return [
    `// Records of ${model.settings.baseUri}, version ${quoted(model.settings.version)}.\n`,
    ...[...model.concepts.values()].map((concept) => recordType(concept, nameOf)),
    geometryType(),
    ...[...model.vocabularies.values()].map((vocabulary) => codesType(vocabulary, nameOf)),
  ].join('\n');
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
    { path: artifactPaths(model).whole('d.ts'), render: () => declarations(model) },
  ],
};
