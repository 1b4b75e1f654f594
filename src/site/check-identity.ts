// Checks the publisher's own look: that its colours can be read, and that its files exist.
import { at, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import type { Model } from '../model/model.ts';
import { listFiles } from '../source/folder.ts';
import { PUBLIC_FOLDER } from '../source/layout.ts';
import { LEAST_CONTRAST } from './colours.ts';
import { leastContrast, legible, siteSettingsOf } from './identity.ts';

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
