// The publisher's own look: its colours as CSS, and the checks of its settings.
import { at, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import type { Model } from '../model/model.ts';
import { listFiles } from '../source/folder.ts';
import { PUBLIC_FOLDER } from '../source/layout.ts';
import type { SiteSource } from '../source/settings-schema.ts';
import { contrastOf, LEAST_CONTRAST, mixed } from './colours.ts';

/** `--raised` in styles/base.css, and the colour that an accent is moved towards to be legible. */
const SCHEMES = {
  accent: { surface: '#ffffff', paper: '#fcfbf8', towards: '#000000' },
  dark_accent: { surface: '#192224', paper: '#12191b', towards: '#ffffff' },
};

type Scheme = keyof typeof SCHEMES;

const washOf = (accent: string, scheme: Scheme): string =>
  mixed(accent, SCHEMES[scheme].surface, 0.08);

/** Accented text stands on the page and on the accent's own wash. */
function leastContrast(accent: string, scheme: Scheme): number {
  return Math.min(
    ...[SCHEMES[scheme].paper, washOf(accent, scheme)].map((ground) => contrastOf(accent, ground)),
  );
}

/** The nearest shade of a colour that can be read. */
function legible(accent: string, scheme: Scheme): string {
  const { towards } = SCHEMES[scheme];
  const shades = Array.from({ length: 20 }, (_, step) => mixed(towards, accent, step / 20));
  return shades.find((shade) => leastContrast(shade, scheme) >= LEAST_CONTRAST) ?? towards;
}

export const siteSettingsOf = ({ source }: Model): SiteSource =>
  source.settings[0]?.data.site ?? {};

/** Nothing, if the settings give no colour. */
export function accentCss({ accent, dark_accent: given }: SiteSource): string {
  const dark = given ?? (accent && legible(accent, 'dark_accent'));
  const rule = (colour: string, scheme: Scheme): string =>
    `:root{--accent:${colour};--accent-wash:${washOf(colour, scheme)}}`;
  return [
    accent && rule(accent, 'accent'),
    dark && `@media (prefers-color-scheme:dark){${rule(dark, 'dark_accent')}}`,
  ].join('');
}

export function checkIdentity(project: string, model: Model, report: Report): void {
  const site = siteSettingsOf(model);
  const origin = at(model.settings.origin, 'site');
  for (const scheme of ['accent', 'dark_accent'] as const) {
    const accent = site[scheme];
    const contrast = accent ? leastContrast(accent, scheme) : Infinity;
    if (accent && contrast < LEAST_CONTRAST) {
      const ratio = (Math.floor(contrast * 10) / 10).toFixed(1);
      report(
        'low-contrast',
        at(origin, scheme),
        message('site.lowContrast', { accent, ratio, shade: legible(accent, scheme) }),
      );
    }
  }

  const named = [
    { file: site.logo, place: at(origin, 'logo') },
    { file: site.favicon, place: at(origin, 'favicon') },
    ...(site.css ?? []).map((file, index) => ({ file, place: at(origin, 'css', index) })),
  ].filter(({ file }) => file !== undefined);
  const files =
    named.length > 0
      ? listFiles(project, PUBLIC_FOLDER).map((path) => path.slice(PUBLIC_FOLDER.length + 1))
      : [];

  for (const { file = '', place } of named) {
    if (!files.includes(file)) {
      report(
        'dangling-reference',
        place,
        message('site.noFile', { file }),
        didYouMean(file.replace(/^(\.?\/)?(public\/)?/, ''), files),
      );
    }
  }
}
