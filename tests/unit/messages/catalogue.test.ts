import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_EMITTERS, fileKindsOf } from '../../../src/emit/emitters.ts';
import { TRANSLATED } from '../../../src/messages/en.ts';
import { SPANISH } from '../../../src/messages/es.ts';
import { FRENCH } from '../../../src/messages/fr.ts';
import { CATALOGUE, ENGLISH_ONLY, messageTranslator } from '../../../src/messages/message.ts';
import { ENGLISH_INTERFACE } from '../../../src/site/translations/en.ts';
import { SPANISH_INTERFACE } from '../../../src/site/translations/es.ts';
import { FRENCH_INTERFACE } from '../../../src/site/translations/fr.ts';
import { allFiles, read, ROOT } from '../../support/projects.ts';

const formsOf = (phrase) => (typeof phrase === 'string' ? [phrase] : Object.values(phrase));
const parametersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

/**
 * What is wrong with a translation: a key that it lacks or adds, or a form with other parameters.
 */
function faultsIn(english, translation) {
  const keys = new Set([...Object.keys(english), ...Object.keys(translation)]);
  return [...keys].filter((key) => {
    if (!english[key] || !translation[key]) {
      return true;
    }

    const expected = parametersOf(formsOf(english[key]).at(-1)).join();
    return formsOf(translation[key]).some((form) => parametersOf(form).join() !== expected);
  });
}

describe('every translated message has each language and each parameter', () => {
  it.each([
    ['French messages', TRANSLATED, FRENCH],
    ['Spanish messages', TRANSLATED, SPANISH],
    ['the French interface', ENGLISH_INTERFACE, FRENCH_INTERFACE],
    ['the Spanish interface', ENGLISH_INTERFACE, SPANISH_INTERFACE],
    ['English plural forms', CATALOGUE.en, CATALOGUE.en],
  ])('%s', (_name, english, translation) => expect(faultsIn(english, translation)).toEqual([]));

  it('and a lack of either is noticed', () => {
    const lacking = { ...FRENCH, 'record.required': undefined };
    expect(faultsIn(TRANSLATED, lacking)).toEqual(['record.required']);
    expect(faultsIn(TRANSLATED, { ...FRENCH, 'record.required': 'obligatoire' })).toEqual([
      'record.required',
    ]);
    expect(faultsIn(TRANSLATED, { ...FRENCH, 'data.empty': '{fichier} est vide' })).toEqual([
      'data.empty',
    ]);
  });

  it('the built-in formats', () => {
    for (const { label, use } of Object.values(fileKindsOf(BUILT_IN_EMITTERS))) {
      expect([Object.keys(label), Object.keys(use)]).toEqual([
        Object.keys(CATALOGUE),
        Object.keys(CATALOGUE),
      ]);
    }
  });
});

const sourcesIn = (folder) =>
  allFiles(join(ROOT, 'src', folder))
    .filter((path) => /\.(ts|astro)$/.test(path) && !/(^|\/)(en|fr|es)\.ts$/.test(path))
    .map((path) => read(ROOT, 'src', folder, path))
    .join('\n');

it('the code that reads and checks records uses only translated messages', () => {
  const used = [...sourcesIn('records').matchAll(/message\(\s*'([\w.]+)'/g)].map(([, id]) => id);
  expect(used.length).toBeGreaterThan(100);
  expect(used.filter((id) => !(id in TRANSLATED))).toEqual([]);
});

it('no two parts of the catalogue have one key', () => {
  const keys = [TRANSLATED, ENGLISH_ONLY, ENGLISH_INTERFACE].flatMap(Object.keys);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

it.each(Object.keys(CATALOGUE))(
  'no message that the browser can show names a flag: %s',
  (language) => {
    const t = messageTranslator({ language, inBrowser: true });
    // Only the command line writes files and linked data.
    const shown = Object.keys(TRANSLATED).filter((id) => !id.startsWith('output.'));
    expect(shown.filter((id) => /--[a-z]|\{flags\}/.test(t(id)))).toEqual([]);
  },
);
