// The text that a project can translate or reword in content/<language>/interface.yaml.
import { BUILT_IN_EMITTERS, fileKindsOf } from '../emit/emitters.ts';
import { TRANSLATED } from '../messages/en.ts';
import { message } from '../messages/message.ts';
import { PLACEHOLDER, type Phrase } from '../messages/translator.ts';
import { didYouMean } from '../messages/wording.ts';
import type { Project } from '../model/project.ts';
import { defaultText } from '../model/text.ts';
import { ENGLISH_INTERFACE } from '../site/translations/en.ts';
import { difference } from '../source/collections.ts';

const PLURAL_FORM = /\.(zero|one|two|few|many|other)$/;

/** Every key with its English text. A phrase with plural forms has a key for each. */
export function translatableText(): Map<string, string> {
  const formats = Object.entries(fileKindsOf(BUILT_IN_EMITTERS)).flatMap(
    ([kind, { label, use = {} }]): [string, Phrase][] => [
      [`file.${kind}`, defaultText(label)],
      [`use.${kind}`, defaultText(use)],
    ],
  );
  const phrases: [string, Phrase][] = [
    ...Object.entries(ENGLISH_INTERFACE),
    ...formats,
    ...Object.entries(TRANSLATED),
  ];

  return new Map(
    phrases.flatMap(([key, phrase]): [string, string][] =>
      typeof phrase === 'string'
        ? [[key, phrase]]
        : [
            [`${key}.one`, phrase.one],
            [`${key}.other`, phrase.other],
          ],
    ),
  );
}

const placeholdersIn = (text: string): string[] =>
  [...text.matchAll(PLACEHOLDER)].map(([placeholder]) => placeholder);

export function checkInterfaceText({ model, report }: Project): void {
  const known = translatableText();

  for (const { file, data } of model.source.translations) {
    for (const [key, text] of Object.entries(data)) {
      const stem = key.replace(PLURAL_FORM, '');
      const original = known.get(key) ?? known.get(stem) ?? known.get(`${stem}.other`);
      if (original === undefined) {
        report(
          'unknown-key',
          { file, path: [key], key: true },
          message('interface.unknownKey', { key }),
          didYouMean(key, known.keys()),
        );
        continue;
      }

      const offered = placeholdersIn(original);
      const [unknown] = difference(placeholdersIn(text), new Set(offered));
      if (unknown) {
        report(
          'bad-translation',
          { file, path: [key] },
          message('interface.unknownValue', {
            key,
            unknown,
            offered: offered.join(', ') || message('list.none'),
          }),
        );
      }
    }
  }
}
