// The cards that list terms and guides on overview pages.
import type { Text } from '../model/text.ts';
import { guideLocation } from '../model/urls.ts';
import { guidesIn } from './guide.ts';
import { summaryOf, type LanguageAttributes, type View } from './view.ts';

export interface Card {
  location: string;
  title: string;
  summary: string;
  language?: LanguageAttributes;
}

export function cardOf(
  { text, marked }: View,
  location: string,
  { label, definition }: { label: Text; definition: Text },
): Card {
  return {
    location,
    title: text(label),
    summary: summaryOf(text(definition)),
    language: marked(definition),
  };
}

export function guideCards({ site, language, model, inLanguage }: View): Card[] {
  return guidesIn(site.guides, language, model)
    .filter(({ isHome }) => !isHome)
    .map((guide) => ({
      location: guideLocation(guide.slug),
      title: guide.title,
      summary: guide.description,
      language: inLanguage(guide.language),
    }));
}
