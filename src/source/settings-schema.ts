// The settings that give the site a publisher's own look.
import { text } from './field-schemas.ts';
import { listOf, object, string, type Accepted, type Schema } from './schema-builder.ts';

const publicFile = (description: string): Schema<string> => string(`${description}, in public/`);

const colour = (description: string): Schema<string> => ({
  ...string(`${description}, in quotes, such as '#0b5fff'`),
  pattern: '^#([0-9a-fA-F]{3}){1,2}$',
});

const link = object(
  {
    label: text(),
    url: { ...string('A web or mail address'), pattern: '^(https?://|mailto:)\\S+$' },
  },
  {},
);

export const siteKey = object(
  {},
  {
    logo: publicFile('An image beside the name'),
    favicon: publicFile("The icon of the browser's tab"),
    accent: colour('The colour of links and buttons'),
    dark_accent: colour('The same on a dark page; a lighter accent by default'),
    css: listOf(publicFile('A style sheet')),
    links: listOf(link, 'Added to the menu'),
  },
);

export type SiteSource = Accepted<typeof siteKey>;
