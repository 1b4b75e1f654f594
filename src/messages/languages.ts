// Chooses among language tags.

/** `pt` for `pt-BR`. */
export const primaryLanguage = (tag: string): string => tag.replace(/-.*/, '');

function scriptOf(tag: string): string | undefined {
  try {
    return new Intl.Locale(tag).maximize().script;
  } catch {
    return undefined;
  }
}

/**
 * The tags that a reader of one language can read, the best first: that tag and its shorter forms,
 * as in BCP 47 lookup, and then the other variants of the language, those in its script first.
 */
export function fittingLanguages(wanted: string, available: readonly string[]): string[] {
  const lower = wanted.toLowerCase();
  const related = available.filter(
    (tag) => primaryLanguage(tag).toLowerCase() === primaryLanguage(lower),
  );
  if (related.length < 2) {
    return related;
  }

  const rankOf = (tag: string): number => {
    const isLookedUp = `${lower}-`.startsWith(`${tag.toLowerCase()}-`);
    return isLookedUp ? -tag.length : Number(scriptOf(tag) !== scriptOf(wanted));
  };
  return related.sort((a, b) => rankOf(a) - rankOf(b));
}

export const bestLanguage = (wanted: string, available: readonly string[]): string | undefined =>
  available.includes(wanted) ? wanted : fittingLanguages(wanted, available)[0];
