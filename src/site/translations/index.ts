import { DATA } from './data.ts';
import { NAVIGATION } from './navigation.ts';
import { TERMS } from './terms.ts';

export const SITE_PHRASES = { ...NAVIGATION, ...TERMS, ...DATA };
export type PhraseKey = keyof typeof SITE_PHRASES;
