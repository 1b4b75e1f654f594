// The interface's text together with the message catalogue, for pages.
import { CATALOGUE, type MessageId } from '../../messages/message.ts';
import { joinPhrases } from '../../messages/translator.ts';
import { ENGLISH_INTERFACE } from './en.ts';
import { SPANISH_INTERFACE } from './es.ts';
import { FRENCH_INTERFACE } from './fr.ts';

export type PageTextKey = keyof typeof ENGLISH_INTERFACE | MessageId;

export const PAGE_TEXT = {
  en: joinPhrases(CATALOGUE.en, ENGLISH_INTERFACE),
  fr: joinPhrases(CATALOGUE.fr, FRENCH_INTERFACE),
  es: joinPhrases(CATALOGUE.es, SPANISH_INTERFACE),
};
