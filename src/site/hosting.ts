// The files that a static host needs beside the pages and the artifacts.
import { BUILT_IN_MEDIA_TYPES, mediaTypeByEnding } from '../emit/emitters.ts';
import type { ManifestEntry } from '../model/history.ts';
import type { Model, Term, Vocabulary } from '../model/model.ts';
import { defaultText } from '../model/text.ts';
import {
  absolute,
  artifactPaths,
  codeAnchor,
  codePage,
  guideLocation,
  href,
  SITE_FILES,
} from '../model/urls.ts';
import { groupBy } from '../source/collections.ts';
import { isSafeName } from '../source/names.ts';
import { guidesIn } from './guide.ts';
import { escapedHtml } from './html.ts';
import { movedTerms } from './pages.ts';
import { isPublished, type Site } from './site.ts';
import { summaryOf } from './view.ts';

function sitemap({ model, pages }: Site): string {
  const urls = [...pages.keys()].map(
    (path) => `<url><loc>${escapedHtml(absolute(model.settings, path))}</loc></url>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join('')}</urlset>\n`;
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').replace(/[[\]<>]/g, '\\$&');

type Link = [name: string, path: string, description: string];

function llmsSections(site: Site): [title: string, links: Link[]][] {
  const { model, guides } = site;
  const paths = artifactPaths(model);
  const termLinks = (terms: ReadonlyMap<string, Term>): Link[] =>
    [...terms.values()].map((term) => [
      term.key,
      `${term.location}/`,
      defaultText(term.definition),
    ]);

  const artifacts: Link[] = [
    ['Model', paths.model, 'Every term, code and mapping as JSON'],
    ['Manifest', SITE_FILES.manifest, 'Every file with its hash'],
    ['Context', paths.context('fallback'), 'JSON-LD'],
  ];
  return [
    [
      'Artifacts',
      artifacts.filter(([, path]) => path === SITE_FILES.manifest || isPublished(site, path)),
    ],
    [
      'Guides',
      guidesIn(guides, model.settings.languages[0], model).map(({ title, slug, description }) => [
        title,
        `${guideLocation(slug)}/`,
        description,
      ]),
    ],
    ['Concepts', termLinks(model.concepts)],
    ['Vocabularies', termLinks(model.vocabularies)],
    ['Credentials', termLinks(model.credentials)],
    ['Properties', termLinks(model.properties)],
  ];
}

function llms(site: Site): string {
  const { settings } = site.model;
  const item = ([name, path, description]: Link): string =>
    `- [${oneLine(name)}](${absolute(settings, path)})${description && `: ${oneLine(summaryOf(description))}`}`;

  const sections = llmsSections(site).filter(([, links]) => links.length > 0);
  return [
    `# ${oneLine(settings.name)}\n`,
    `> ${oneLine(defaultText(settings.description) || `Version ${settings.version}`)}\n`,
    ...sections.map(([title, links]) => `## ${title}\n\n${links.map(item).join('\n')}\n`),
  ].join('\n');
}

/** One rule for each ending whose files all have one media type, and one for each other file. */
function mediaTypeRules(entries: ManifestEntry[]): [pattern: string, mediaType: string][] {
  const rules = Object.entries(BUILT_IN_MEDIA_TYPES)
    // Hosts know .json, and would join its rule to those of the longer endings.
    .filter(([ending]) => ending !== 'json')
    .map(([ending, type]): [string, string] => [`*.${ending}`, type]);

  const others = entries.filter(
    ({ path, media_type }) => mediaTypeByEnding(path, BUILT_IN_MEDIA_TYPES) !== media_type,
  );

  for (const [ending, group] of groupBy(others, ({ path }) => /\.([a-z]+)$/.exec(path)?.[1])) {
    const [type = '', otherType] = new Set(group.map(({ media_type }) => media_type));
    if (ending && !otherType && !(ending in BUILT_IN_MEDIA_TYPES)) {
      rules.push([`*.${ending}`, type]);
    } else {
      rules.push(...group.map(({ path, media_type }): [string, string] => [path, media_type]));
    }
  }

  return rules;
}

export const withCharset = (mediaType: string): string =>
  /^text\/[^;]*$/.test(mediaType) ? `${mediaType}; charset=utf-8` : mediaType;

function headers({ settings }: Model, entries: ManifestEntry[]): string {
  const rule = (path: string, header: string): string => `${href(settings, path)}\n  ${header}\n`;
  const typeRules = mediaTypeRules(entries).map(([pattern, type]) =>
    rule(pattern, `Content-Type: ${withCharset(type)}`),
  );
  return [rule('*', 'Access-Control-Allow-Origin: *'), ...typeRules].join('');
}

/** What a static host needs beside the pages, by path. */
export function hostingFiles(site: Site, artifacts: ManifestEntry[]): Map<string, string> {
  const { model, pages } = site;
  const redirects = [...movedTerms(pages)]
    .filter(([path]) => !pages.has(`${path}/`))
    .map(
      ([path, location]) =>
        `${href(model.settings, path)} ${href(model.settings, `${location}/`)} 302\n`,
    );
  return new Map([
    [SITE_FILES.sitemap, sitemap(site)],
    [SITE_FILES.llms, llms(site)],
    [SITE_FILES.headers, headers(model, artifacts)],
    [SITE_FILES.redirects, redirects.join('')],
    // Without it, GitHub Pages leaves out folders that start with an underscore.
    ['.nojekyll', ''],
  ]);
}

const canBeFolder = (code: string): boolean =>
  isSafeName(code.replace(/(?<=\w)[. ](?=\w)/g, '_')) &&
  !/^index\.html$|^(con|prn|aux|nul)\./i.test(code);

/**
 * A tiny page at each code's IRI that leads to its row. The 404 page does it for codes that cannot
 * be a folder's name, and for the lists that the settings find too long.
 */
export function* codePages({
  settings,
  vocabularies,
}: Model): Iterable<[path: string, html: string]> {
  const isShort = ({ codes }: Vocabulary): boolean =>
    codes.size <= (settings.codePagesUpTo ?? Infinity);

  for (const vocabulary of [...vocabularies.values()].filter(isShort)) {
    const namesakes = groupBy(vocabulary.codes.values(), ({ code }) => code.toLowerCase());
    for (const [code, twin] of namesakes.values()) {
      if (!code || twin || !canBeFolder(code.code)) {
        continue;
      }

      const row = escapedHtml(`${href(settings, `${vocabulary.location}/`)}#${codeAnchor(code)}`);
      const name = escapedHtml(code.code);
      const head = `<meta charset="utf-8"><meta http-equiv="refresh" content="0;url=${row}"><title>${name}</title>`;
      const html = `<!doctype html><html lang="${settings.languages[0]}">${head}<a href="${row}">${name}</a></html>\n`;
      yield [`${codePage(code)}index.html`, html];
    }
  }
}
