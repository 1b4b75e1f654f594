// The keys of termpress.yaml.
import { baseUriKey, extendsKey } from './bases/base-schemas.ts';
import { LANGUAGE_TAG, names, text, uri } from './field-schemas.ts';
import {
  boolean,
  count,
  listOf,
  literal,
  mapOf,
  notEmpty,
  object,
  oneOf,
  string,
  type Accepted,
  type Schema,
} from './schema-builder.ts';
import { MATURITIES } from './term-keys.ts';

const publicFile = (description: string): Schema<string> => string(`${description}, in public/`);

const colour = (description: string): Schema<string> => ({
  ...string(`${description}, in quotes, such as '#0b5fff'`),
  pattern: '^#([0-9a-fA-F]{3}){1,2}$',
});

const link = object(
  {
    label: text('The words of the link'),
    url: { ...string('A web or mail address'), pattern: '^(https?://|mailto:)\\S+$' },
  },
  {},
);

const site = object(
  {},
  {
    logo: publicFile('An image beside the name'),
    favicon: publicFile("The icon of the browser's tab"),
    accent: colour('The colour of links and buttons'),
    dark_accent: colour('The same on a dark page; a lighter accent by default'),
    css: listOf(
      publicFile('A style sheet'),
      'Style sheets in public/, which win over the built-in one',
    ),
    links: listOf(link, 'Links to add to the menu'),
  },
  "The publisher's own look",
);

export const settings = object(
  { name: literal('The name of the standard, and the title of its site'), base_uri: baseUriKey },
  {
    format: count('The version of the source format, which is 1'),
    id: literal('Names the files of the whole standard; by default the name in lower case'),
    version: literal('The version of the standard. `termpress release` sets it'),
    maturity: oneOf(MATURITIES, 'How settled the whole standard is; `draft` by default'),
    languages: notEmpty(
      listOf(LANGUAGE_TAG, 'The languages of the site, as BCP 47 tags. The first is the default'),
    ),
    license: string('The licence of the terms, as an SPDX identifier or a URL'),
    repository: uri('Where the sources are kept. With it, pages link to "Propose a change"'),
    source_url: uri('Where source files are edited; by default `<repository>/edit/main/`'),
    description: text('What the home page says of the standard'),
    notice: text('What stands at the foot of every page'),
    prefixes: mapOf(uri(), 'Short names for namespaces, to use in `iri`'),
    allow_null: boolean('In a record, a key whose value is `null` counts as left out'),
    allow_extensions: boolean(
      "If false, others' prefixed codes and a record's own terms are errors, not warnings",
    ),
    default_concept: string('The concept of a JSON or YAML record that names none'),
    linkml: string(
      'The LinkML schema that holds the terms. It makes `name` and `base_uri` optional',
    ),
    extends: extendsKey,
    site,
    omit: names('Formats to leave out, by id, such as `fhir`'),
    code_pages_up_to: count("A vocabulary with more codes gets no page at each code's IRI"),
  },
);

export type SiteSource = Accepted<typeof site>;
