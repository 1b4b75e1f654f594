import { DATATYPES, GEOMETRIES } from '../model/datatypes.ts';
import { keysOf, typeNamesOf, type Concept, type Field, type Model, type Property, type Term } from '../model/model.ts';
import { defaultText } from '../model/text.ts';
import { remembered } from '../source/collections.ts';

const SCALARS = {
  string: 'string',
  integer: 'number',
  number: 'number',
  boolean: 'boolean',
  object: 'GeoJsonGeometry',
};

const quoted = (text: string): string => JSON.stringify(text);

function comment({ definition, label, deprecated }: Term, indent = ''): string {
  const text = (defaultText(definition) || defaultText(label))
    .replace(/\s+/g, ' ')
    .replaceAll('*/', '*\\/')
    .replaceAll('@', '\\@');
  return `${indent}/** ${text}${deprecated ? ' @deprecated' : ''} */\n`;
}

/** TypeScript types for records. Patterns and numeric limits are beyond them. */
export function declarations(model: Model): string {
  const names = new Map<Term, string>();
  const taken = new Set(['GeoJsonGeometry']);
  const nameOf = (term: Term): string =>
    remembered(names, term, () => {
      const words = (term.kind === 'vocabulary' ? `${term.name} code` : term.name).match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? [
        'Term',
      ];
      let name = words
        .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
        .join('')
        .replace(/^\p{Nd}/u, '_$&');
      while (taken.has(name)) name += '_';
      taken.add(name);
      return name;
    });
  for (const concept of model.concepts.values()) nameOf(concept);

  function typeOf({ vocabulary, range, datatype, multiple }: Property): string {
    const options = vocabulary
      ? [nameOf(vocabulary)]
      : [SCALARS[DATATYPES[datatype].schema.type], ...(range?.family.map(nameOf) ?? [])];
    if (!multiple) return options.join(' | ');
    return options.length > 1 ? `(${options.join(' | ')})[]` : `${options[0]}[]`;
  }
  const member = ({ property, required }: Field): string =>
    keysOf(property)
      .map(
        (key) =>
          `${comment(property, '  ')}  ${quoted(key)}${required && !property.alias ? '' : '?'}: ${typeOf(property)};\n`,
      )
      .join('');
  const record = (concept: Concept): string =>
    `${comment(concept)}export interface ${nameOf(concept)} {\n  "@context"?: unknown;\n  id?: string;\n  type?: ${typeNamesOf(concept).map(quoted).join(' | ')};\n${concept.fields.map(member).join('')}}\n`;
  const geometries = Object.entries(GEOMETRIES).map(
    ([type, levels]) => `\n  | { type: "${type}"; coordinates: number${'[]'.repeat(levels.length)}; bbox?: number[] }`,
  );
  return [
    `// Records of ${model.settings.baseUri}, version ${quoted(model.settings.version)}.\n`,
    ...[...model.concepts.values()].map(record),
    `export type GeoJsonGeometry =${geometries.join('')}\n  | { type: "GeometryCollection"; geometries: GeoJsonGeometry[]; bbox?: number[] };\n`,
    ...[...model.vocabularies.values()].map(
      (vocabulary) =>
        `${comment(vocabulary)}export type ${nameOf(vocabulary)} = ${[...vocabulary.codes.keys()].map(quoted).join(' | ')};\n`,
    ),
  ].join('\n');
}
