// Checks that `omit` names formats that exist.
import { BUILT_IN_EMITTERS } from '../emit/emitters.ts';
import { at } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import type { Project } from '../model/project.ts';
import { ARCHIVES_ID } from './archives.ts';

export function checkOmittedFormats({ model: { settings }, report }: Project): void {
  const known = [...BUILT_IN_EMITTERS.map(({ id }) => id), ARCHIVES_ID];
  settings.omit.forEach((id, index) => {
    if (!known.includes(id)) {
      report(
        'wrong-value',
        at(settings.origin, 'omit', index),
        message('settings.unknownFormat', { id, known: known.join(', ') }),
        didYouMean(id, known),
      );
    }
  });
}
