// The interface's text together with the message catalogue, for pages.
import { CATALOGUE, type MessageId } from '../../messages/message.ts';
import { ENGLISH_INTERFACE } from './en.ts';
import { SPANISH_INTERFACE } from './es.ts';
import { FRENCH_INTERFACE } from './fr.ts';

export type PageTextKey = keyof typeof ENGLISH_INTERFACE | MessageId;

export const PAGE_TEXT = {
  en: { ...CATALOGUE.en, ...ENGLISH_INTERFACE },
  fr: { ...CATALOGUE.fr, ...FRENCH_INTERFACE },
  es: { ...CATALOGUE.es, ...SPANISH_INTERFACE },
};
