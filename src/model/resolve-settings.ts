// Resolves a project's settings, with their defaults.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import type { ProjectSource } from '../source/schemas.ts';
import type { Settings } from './model.ts';
import { checkName } from './resolve-terms.ts';
import { resolveText } from './text.ts';
import { webLink } from './urls.ts';

const withSlash = (uri: string): string => (uri.endsWith('/') ? uri : `${uri}/`);

function idFromName(name: string): string {
  const dashed = name.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-');
  return dashed.replace(/^-|-$/g, '') || 'terms';
}

export function resolveSettings(source: ProjectSource, report: Report): Settings {
  const { file, data } = source.settings[0] ?? {
    file: 'termpress.yaml',
    data: { name: 'Terms', base_uri: 'https://example.org/' },
  };
  const origin: Origin = { file, path: [] };
  const { bases = [] } = source;
  const [first = 'en', ...others] = new Set(data.languages?.filter(Boolean));
  const languages: Settings['languages'] = [first, ...others];
  const id = data.id ?? idFromName(data.name);
  checkName(id, at(origin, data.id ? 'id' : 'name'), report);
  const baseUri = URL.canParse(data.base_uri) ? new URL(data.base_uri).href : undefined;
  if (!baseUri) {
    report(
      'wrong-value',
      at(origin, 'base_uri'),
      message('settings.badBase', { baseUri: data.base_uri }),
    );
  }

  const repository = webLink(data.repository)?.replace(/(\.git)?\/?$/, '');
  const sourceUrl = webLink(data.source_url) ?? (repository && `${repository}/edit/main`);
  return {
    id,
    languages,
    origin,
    repository,
    name: data.name,
    baseUri: withSlash(baseUri ?? 'https://example.org'),
    version: data.version ?? '0.0.0',
    maturity: data.maturity ?? 'draft',
    codePagesUpTo: data.code_pages_up_to,
    license: data.license,
    sourceUrl: sourceUrl && withSlash(sourceUrl),
    description: resolveText(data.description, languages),
    notice: resolveText(data.notice, languages),
    omit: data.omit ?? [],
    prefixes: Object.fromEntries(
      [...bases, data].flatMap(({ prefixes = {} }) => Object.entries(prefixes)),
    ),
    bases: bases.map(({ id, name, base_uri, version, license, notice, sha256 }) => ({
      id,
      name,
      version,
      license,
      sha256,
      baseUri: base_uri,
      notice: resolveText(notice, languages),
    })),
    allowNull: data.allow_null ?? false,
    allowExtensions: data.allow_extensions ?? true,
  };
}
