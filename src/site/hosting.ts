import { termsOf, type Model } from '../model/model.ts';
import { defaultText } from '../model/text.ts';
import {
  absolute,
  ARTIFACT_MEDIA_TYPES,
  artifactPaths,
  codeAnchor,
  codePage,
  guideLocation,
  href,
  isSafeName,
  mediaTypeOf,
  SITE_FILES,
} from '../model/urls.ts';
import { groupBy } from '../source/collections.ts';
import { guidesIn } from './guide.ts';
import { movedTerms } from './pages.ts';
import type { Site } from './site.ts';
import { summaryOf } from './view.ts';

export const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function sitemap({ model, pages }: Site): string {
  const urls = [...pages.keys()].map((path) => `<url><loc>${escaped(absolute(model.settings, path))}</loc></url>\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls.join('')}</urlset>\n`;
}

function llms({ model, guides }: Site): string {
  const { settings } = model;
  const paths = artifactPaths(model);
  const oneLine = (text: string): string => text.replace(/\s+/g, ' ').replace(/[[\]<>]/g, '\\$&');
  const item = (name: string, path: string, text: string): string =>
    `- [${oneLine(name)}](${absolute(settings, path)})${text && `: ${oneLine(summaryOf(text))}`}`;
  const terms = groupBy(termsOf(model), ({ kind }) => kind);
  const sections: [string, string[]][] = [
    [
      'Artifacts',
      [
        item('Model', paths.model, 'Every term, code and mapping as JSON'),
        item('Manifest', SITE_FILES.manifest, 'Every file with its hash'),
        item('Context', paths.context('fallback'), 'JSON-LD'),
      ],
    ],
    [
      'Guides',
      guidesIn(guides, settings.languages[0], model).map(({ title, slug, description }) =>
        item(title, `${guideLocation(slug)}/`, description),
      ),
    ],
    ...(
      [
        ['Concepts', 'concept'],
        ['Vocabularies', 'vocabulary'],
        ['Credentials', 'credential'],
        ['Properties', 'property'],
      ] as const
    ).map(([title, kind]): [string, string[]] => [
      title,
      (terms.get(kind) ?? []).map((term) => item(term.key, `${term.location}/`, defaultText(term.definition))),
    ]),
  ];
  const body = sections
    .filter(([, items]) => items.length > 0)
    .map(([title, items]) => `## ${title}\n\n${items.join('\n')}\n`);
  return [
    `# ${oneLine(settings.name)}\n`,
    `> ${oneLine(defaultText(settings.description) || `Version ${settings.version}`)}\n`,
    ...body,
  ].join('\n');
}

function headers({ settings }: Model, artifacts: string[]): string {
  const rule = (path: string, header: string): string => `${href(settings, path)}\n  ${header}\n`;
  const typed = (path: string, type: string): string =>
    rule(path, `Content-Type: ${type}${type.startsWith('text/') ? '; charset=utf-8' : ''}`);
  return [
    rule('*', 'Access-Control-Allow-Origin: *'),
    // Hosts know .json, and would join its rule to those of the longer endings.
    ...ARTIFACT_MEDIA_TYPES.filter(([ending]) => ending !== 'json').map(([ending, type]) => typed(`*.${ending}`, type)),
    ...artifacts.filter((path) => !/\.[a-z]+$/.test(path)).map((path) => typed(path, mediaTypeOf(path))),
  ].join('');
}

/** What a static host needs beside the pages, by path. */
export function hostingFiles(site: Site, artifacts: string[]): Map<string, string> {
  const { model, pages } = site;
  const redirects = [...movedTerms(pages)]
    .filter(([path]) => !pages.has(`${path}/`))
    .map(([path, location]) => `${href(model.settings, path)} ${href(model.settings, `${location}/`)} 302\n`);
  return new Map([
    [SITE_FILES.sitemap, sitemap(site)],
    [SITE_FILES.llms, llms(site)],
    [SITE_FILES.headers, headers(model, artifacts)],
    [SITE_FILES.redirects, redirects.join('')],
    // Without it, GitHub Pages leaves out folders that start with an underscore.
    ['.nojekyll', ''],
  ]);
}

/** A tiny page at each code's IRI that leads to its row. The 404 page does it for codes that cannot be a folder's name. */
export function* codePages({ settings, vocabularies }: Model): Iterable<[path: string, html: string]> {
  for (const vocabulary of vocabularies.values()) {
    const namesakes = groupBy(vocabulary.codes.values(), ({ code }) => code.toLowerCase());
    for (const [code, twin] of namesakes.values()) {
      if (
        !code ||
        twin ||
        !isSafeName(code.code.replace(/(?<=\w)[. ](?=\w)/g, '_')) ||
        /^index\.html$|^(con|prn|aux|nul)\./i.test(code.code)
      )
        continue;
      const row = escaped(`${href(settings, `${vocabulary.location}/`)}#${codeAnchor(code)}`);
      const name = escaped(code.code);
      yield [
        `${codePage(code)}index.html`,
        `<!doctype html><html lang="${settings.languages[0]}"><meta charset="utf-8"><meta http-equiv="refresh" content="0;url=${row}"><title>${name}</title><a href="${row}">${name}</a></html>\n`,
      ];
    }
  }
}

/** What the "Check my data" page resolves its model from. */
export const checkerSource = ({ source }: Model): string =>
  JSON.stringify({ ...source, reference: [], matching: [], acknowledgements: [] });
