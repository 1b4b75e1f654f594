// The reference of every key of the source format.
import { ABSOLUTE_URI, RULE_DEFINITIONS } from '../../src/source/field-schemas.ts';
import { dereferenced, type Schema } from '../../src/source/schema-builder.ts';
import { FILE_SECTIONS, PART_SECTIONS, SHARED_SECTIONS, type Section } from './key-sections.ts';
import { linkTo, table } from './markdown.ts';

const INTRO = `# Every key

This page lists what each kind of file may hold. [The source format](../sources.md) says how a project is laid out, and [Fields and rules](../fields.md) explains types and rules with examples.

A key in bold is required. \`a.b\` is the key \`b\` under \`a\`, \`a[].b\` is \`b\` in each item of the list \`a\`, and \`*\` stands for a name that you choose. Text "by language" is plain text in the default language, or a map such as \`{ en: Visit, fr: Visite }\`.`;

const SCALARS: Record<string, string> = {
  string: 'text',
  integer: 'whole number',
  number: 'number',
  boolean: '`true` or `false`',
};

const ALL_SECTIONS = [...FILE_SECTIONS, ...SHARED_SECTIONS, ...PART_SECTIONS];

const keyNames = (schema: Schema): string[] => Object.keys(schema.properties ?? {});

/** Schemas are copied as they are put together, but the object with their keys is not. */
const sectionOf = (schema: Schema): Section | undefined =>
  ALL_SECTIONS.find((section) => section.schema.properties === schema.properties);

/** The schema that has keys within a list or a map, and the path that leads to them. */
function keyedPart(given: Schema, path = ''): { schema: Schema; path: string } | undefined {
  const schema = dereferenced(given, RULE_DEFINITIONS);
  if (schema.properties) {
    return { schema, path };
  }
  if (schema.additionalProperties) {
    return keyedPart(schema.additionalProperties, `${path}.*`);
  }

  return schema.items && keyedPart(schema.items, `${path}[]`);
}

function objectWords(schema: Schema): string {
  if (schema.properties) {
    const heading = sectionOf(schema)?.heading;
    return heading ? linkTo(heading, heading.toLowerCase()) : 'keys';
  }

  const values = schema.additionalProperties ? valueWords(schema.additionalProperties) : '';
  return values ? `map of ${values}` : 'map';
}

/** What a key takes, such as "list of text". */
function valueWords(given: Schema): string {
  const schema = dereferenced(given, RULE_DEFINITIONS);
  const types = schema.type ?? [];
  const choices = schema.enum?.filter((choice) => choice !== null);
  if (choices) {
    return `one of ${choices.map((choice) => `\`${choice}\``).join(', ')}`;
  }
  if (schema.pattern === ABSOLUTE_URI) {
    return 'URI';
  }

  const forms = [
    SCALARS[types[0] ?? ''],
    types[0] === 'number' && types.includes('string') && 'date',
    schema.items && `list of ${valueWords(schema.items)}`,
    types.includes('object') && !schema.propertyNames && objectWords(schema),
  ];
  return forms.filter(Boolean).join(' or ') + (schema.propertyNames ? ', by language' : '');
}

/** The shared sets of keys that a schema takes whole, and the keys that are left. */
function splitKeys(schema: Schema): { shared: Section[]; own: string[] } {
  const own = new Set(keyNames(schema));
  const shared: Section[] = [];
  for (const section of SHARED_SECTIONS) {
    const keys = keyNames(section.schema);
    if (section.schema !== schema && keys.every((key) => own.has(key))) {
      shared.push(section);
      keys.forEach((key) => own.delete(key));
    }
  }

  return { shared, own: [...own] };
}

const sharedLinks = (shared: Section[]): string =>
  shared.map(({ heading }) => `the ${linkTo(heading, heading.toLowerCase())}`).join(' and ');

/** `above` has the keys of the enclosing schema, so that one that holds itself is listed once. */
function rowsOf(parent: Schema, prefix = '', above: string[] = []): string[][] {
  if (keyNames(parent).join() === above.join()) {
    return [];
  }

  return splitKeys(parent).own.flatMap((key) => {
    const schema = parent.properties?.[key] ?? {};
    if (!schema.description) {
      throw new Error(`the key ${prefix}${key} needs a description`);
    }

    const part = keyedPart(schema);
    const inner = part && !sectionOf(part.schema) ? part : undefined;
    const shared = inner ? splitKeys(inner.schema).shared : [];
    const also = shared.length > 0 ? ` Each also takes ${sharedLinks(shared)}.` : '';
    const name = `\`${prefix}${key}\``;
    const row = [
      parent.required?.includes(key) ? `**${name}**` : name,
      valueWords(schema),
      `${schema.description}.${also}`,
    ];
    const below = inner && rowsOf(inner.schema, `${prefix}${key}${inner.path}.`, keyNames(parent));
    return [row, ...(below ?? [])];
  });
}

function sectionText({ heading, intro, schema }: Section): string {
  const keyed = keyedPart(schema)?.schema;
  if (!keyed) {
    return `### ${heading}\n\n${intro}`;
  }

  const { shared } = splitKeys(keyed);
  const also = shared.length > 0 ? ` Beside the keys below, it takes ${sharedLinks(shared)}.` : '';
  return `### ${heading}\n\n${intro}${also}\n\n${table(['Key', 'Takes', 'Meaning'], rowsOf(keyed))}`;
}

function chapter(title: string, sections: Section[]): string {
  const contents = sections.map(({ heading }) => linkTo(heading)).join(' · ');
  return [`## ${title}`, contents, ...sections.map(sectionText)].join('\n\n');
}

export const keysPage = (): string =>
  [
    INTRO,
    chapter('Files', FILE_SECTIONS),
    chapter('Shared keys', SHARED_SECTIONS),
    chapter('Parts', PART_SECTIONS),
  ].join('\n\n');
