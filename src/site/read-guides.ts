// Reads the guides of content/, and checks the terms that they name.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { topOf, type Report } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import { termsOf, type Model } from '../model/model.ts';
import { byCodeUnit } from '../source/collections.ts';
import { decodeUnicode, normalized } from '../source/encoding.ts';
import { listFiles } from '../source/folder.ts';
import { isObject } from '../source/json.ts';
import { LIMITS, sourceTooLarge } from '../source/limits.ts';
import { isSafeName } from '../source/names.ts';
import { parseYaml } from '../source/parse-yaml.ts';
import { readValue } from '../source/read-value.ts';
import { mapOf, string } from '../source/schema-builder.ts';
import { positionAt } from '../source/yaml-position.ts';
import { findTerm, type Guide } from './guide.ts';

export const CONTENT_FOLDER = 'content';

/** The `order` of a guide that gives none. */
const LAST = 1000;

const blanked = (text: string): string => text.replace(/[^\n]/g, '');

function checkComponents(file: string, text: string, model: Model, report: Report): void {
  const prose = text.replace(/^(`{3,})[^]*?^\1|`[^`\n]*`/gm, (code) => code.replace(/[^\n]/g, ' '));
  for (const { 1: component, 2: name = '', index } of prose.matchAll(
    /<(Term|Vocabulary)\s+id=["']([^"']*)/g,
  )) {
    const position = positionAt({ file, text }, index);
    if (!/\.mdx$/i.test(file)) {
      report('bad-guide', position, message('guide.notMdx', { component }));
    } else if (!findTerm(model, name, component === 'Vocabulary' ? 'vocabulary' : undefined)) {
      report(
        'dangling-reference',
        position,
        message('guide.noTerm', { kind: component?.toLowerCase(), name }),
        didYouMean(
          name,
          termsOf(model).map(({ key }) => key),
        ),
      );
    }
  }
}

function readGuide(project: string, file: string, model: Model, report: Report): Guide | undefined {
  const refuse = (reason: Message): undefined => {
    report('bad-guide', topOf(file), reason);
  };
  if (statSync(join(project, file)).size > LIMITS.sourceBytes) {
    return refuse(sourceTooLarge());
  }

  const decoded = decodeUnicode(readFileSync(join(project, file)));
  if ('problem' in decoded) {
    return refuse(decoded.problem);
  }

  const text = normalized(decoded.text);
  const { languages } = model.settings;
  const [, first = '', ...rest] = file.replace(/\.mdx?$/i, '').split('/');
  const isLanguage = rest.length > 0 && languages.includes(first);
  const slug = (isLanguage ? rest : [first, ...rest]).map((name) => name.replace(/[\s.]+/g, '-'));
  const isHome = slug.join('/') === 'index';
  if (slug.length > 1 && slug[0] === 'guides') {
    slug.shift();
  }
  if (!slug.every(isSafeName)) {
    return refuse(message('guide.unsafeName'));
  }

  const [matter = '', yaml = ''] = /^(---\n[^]*?\n)---[ \t]*(?:\n|$)/.exec(text) ?? [];
  const { root } = yaml ? parseYaml(file, Buffer.from(yaml), report) : {};
  const value = root && readValue(root, mapOf(string()));
  const field = (key: string): string | undefined =>
    isObject(value) && typeof value[key] === 'string' ? value[key] : undefined;
  const [headingLine = '', heading] = /^\s*# +(.+)/.exec(text.slice(matter.length)) ?? [];
  const order = Number(field('order') || LAST);
  if (Number.isNaN(order)) {
    return refuse(message('guide.badOrder', { order: field('order') }));
  }

  checkComponents(file, text, model, report);
  return {
    file,
    slug: slug.join('/'),
    language: isLanguage ? first : languages[0],
    title: field('title') ?? heading ?? (isHome ? model.settings.name : slug.join('/')),
    isHome,
    description: field('description') ?? '',
    order,
    body: blanked(matter + headingLine) + text.slice(matter.length + headingLine.length),
  };
}

/**
 * content/<language>/<name>.mdx or .md. Outside a language's folder, a guide is in the default
 * language.
 */
export function readGuides(project: string, model: Model, report: Report): Guide[] {
  const guides = new Map<string, Guide>();
  for (const file of listFiles(project, CONTENT_FOLDER).filter((name) => /\.mdx?$/i.test(name))) {
    const guide = readGuide(project, file, model, report);
    const key = `${guide?.language} ${guide?.slug.toLowerCase()}`;
    if (guides.has(key)) {
      report(
        'duplicate-id',
        topOf(file),
        message('guide.samePage', { file: guides.get(key)?.file }),
      );
    } else if (guide) {
      guides.set(key, guide);
    }
  }

  return [...guides.values()].sort((a, b) => a.order - b.order || byCodeUnit(a.slug, b.slug));
}
