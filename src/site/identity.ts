// The publisher's own look: its settings, and its colours as CSS.
import type { Model } from '../model/model.ts';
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
export function leastContrast(accent: string, scheme: Scheme): number {
  return Math.min(
    ...[SCHEMES[scheme].paper, washOf(accent, scheme)].map((ground) => contrastOf(accent, ground)),
  );
}

/** The nearest shade of a colour that can be read. */
export function legible(accent: string, scheme: Scheme): string {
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
