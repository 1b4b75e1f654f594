// A label or a definition in the default language alone is written as a bare string.
import { isObject, type Json } from '../source/json.ts';

export const isWording = (key: string): boolean => key === 'label' || key === 'definition';

/** The value under a key, as a person would write it. */
export function withBareText(value: Json, language: string, key = ''): Json {
  if (Array.isArray(value)) {
    return value.map((item) => withBareText(item, language));
  }
  if (!isObject(value)) {
    return value;
  }
  if (isWording(key) && Object.keys(value).join() === language) {
    return value[language] ?? null;
  }

  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [
      name,
      inner === undefined ? inner : withBareText(inner, language, name),
    ]),
  );
}
