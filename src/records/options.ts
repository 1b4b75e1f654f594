// Finds what the options of `validate` and `convert` name: a concept, a system, a language.
import { bestLanguage } from '../messages/languages.ts';
import { CATALOGUE, message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import { languageOfFile, type Translator } from '../messages/translator.ts';
import { didYouMean, shortList } from '../messages/wording.ts';
import { inSeveralDomains, termsNamed } from '../model/lookup.ts';
import type { Concept, Model } from '../model/model.ts';
import type { System } from '../model/system-types.ts';
import { translatorFor } from '../model/text.ts';
import type { ReadOptions } from './read/entries.ts';

export function conceptNamed(model: Model, name: string): Concept {
  const found = termsNamed(model.concepts, name);
  const [concept, other] = found;
  if (other) {
    throw new Refusal(inSeveralDomains(name, found.slice(0, 2)));
  }
  if (concept) {
    return concept;
  }

  const ids = [...model.concepts.values()].map(({ id }) => id);
  throw new Refusal(
    message('project.noConcept', { name, known: shortList([...model.concepts.keys()]) }),
    didYouMean(name, ids),
  );
}

export function systemNamed({ systems }: Model, name: string): System {
  const system = systems.get(name);
  if (system) {
    return system;
  }

  const known = shortList([...systems.keys()], 20) || message('list.none');
  throw new Refusal(message('project.noSystem', { name, known }), didYouMean(name, systems.keys()));
}

/** Refuses a language that has no messages, instead of answering in English without a word. */
export function findingsTranslator(
  model: Model,
  { language = 'en', inBrowser }: ReadOptions,
): Translator {
  const known = new Set([
    ...Object.keys(CATALOGUE),
    ...model.source.translations.map(languageOfFile),
  ]);
  if (!bestLanguage(language, [...known])) {
    throw new Refusal(message('project.noLanguage', { language, known: [...known].join(', ') }));
  }

  return translatorFor(model, language, inBrowser);
}

/** The options that were given, and for the others those of the map. */
export function withMapOptions(given: ReadOptions): ReadOptions {
  const { map, fromSystem, missing = [], ignoreColumns = [] } = given;
  if (!map) {
    return given;
  }
  if (fromSystem) {
    throw new Refusal(message('map.withSystem'));
  }

  const left = [...map.columns].flatMap(([heading, column]) => (column ? [] : [heading]));
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined && value !== '');
  return {
    ...map.options,
    ...Object.fromEntries(chosen),
    missing: [...(map.options.missing ?? []), ...missing],
    ignoreColumns: [...left, ...ignoreColumns],
  };
}
