// How a language writes a number, and which plural form goes with it.

// Each of these is slow to make, so it is made when it is first needed, and kept.
const pluralRules = new Map<string, Intl.PluralRules>();
const numberFormats = new Map<string, Intl.NumberFormat>();

/** Most commands only count things in English, and loading Intl would take 3% of a check. */
const isEnglishCount = (value: number, language: string): boolean =>
  language === 'en' && Number.isSafeInteger(value) && value >= 0;

export function pluralOf(count: number, language: string): Intl.LDMLPluralRule {
  if (isEnglishCount(count, language)) {
    return count === 1 ? 'one' : 'other';
  }

  const rules =
    pluralRules.get(language) ??
    new Intl.PluralRules(/^[a-z]{2,3}$/i.test(language) ? language : 'en');

  pluralRules.set(language, rules);
  return rules.select(count);
}

export function numberText(value: number, language: string): string {
  if (isEnglishCount(value, language)) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
  }

  const format =
    numberFormats.get(language) ?? new Intl.NumberFormat(language, { maximumFractionDigits: 20 });

  numberFormats.set(language, format);
  return format.format(value);
}
