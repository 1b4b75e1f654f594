// Turns LinkML's patterns, which Python reads, into those that JSON Schema reads.

/** The characters that may follow a backslash as themselves. */
const SYNTAX = /[\^$\\.*+?()[\]{}|/]/;
const TOKEN =
  /\\u[0-9A-Fa-f]{4}|\\x[0-9A-Fa-f]{2}|\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P?<\w+>|\{(?:\d+,?\d*|,\d+)\}|./gsu;
const ESCAPES: Record<string, string> = { '\\A': '^', '\\Z': '$' };

function escapeText(token: string): string {
  const character = token.slice(1);
  return /^[A-Za-z0-9]/.test(character) || SYNTAX.test(character) ? token : character;
}

function classText(token: string): string {
  const [, start = '', body = ''] = /^(\[\^?)(.*)\]$/s.exec(token) ?? [];
  const parts = body.match(/\\.|./gsu) ?? [];
  const isSet = (part: string | undefined): boolean => /^\\[dswDSW]$/.test(part ?? '');
  const fixed = parts.map((part, index) => {
    // Beside a set such as \w, Python's dash is no range.
    if (part === '\\-' || (part === '-' && (isSet(parts[index - 1]) || isSet(parts[index + 1])))) {
      return '\\-';
    }

    return part.startsWith('\\') ? escapeText(part) : part.replace(/[[\]]/, '\\$&');
  });
  return `${start}${fixed.join('')}]`;
}

/** JSON Schema has no flags, so each letter is spelt in both cases. */
function inAnyCase(token: string): string {
  const swapped = (text: string): string =>
    text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase();
  if (!token.startsWith('[')) {
    return /^[A-Za-z]$/.test(token) ? `[${token}${swapped(token)}]` : token;
  }

  return token.replace(/\\(u....|x..|.)|[a-z]-[a-z]|[A-Z]-[A-Z]|(?<!-)[A-Za-z](?!-.)/gs, (part) =>
    part.startsWith('\\') ? part : part + swapped(part),
  );
}

function tokenText(token: string): string {
  if (token.startsWith('\\')) {
    return ESCAPES[token] ?? escapeText(token);
  }
  if (token.length === 1) {
    return token.replace(/[{}\]]/, '\\$&');
  }
  if (token.startsWith('[')) {
    return classText(token);
  }

  return token.startsWith('(') ? '(' : token.replace('{,', '{0,');
}

/** It throws a `SyntaxError` for what JavaScript cannot say, such as a named back reference. */
export function portablePattern(python: string): string {
  const tokens = (python.replace(/^(\^?)\(\?i\)/, '$1').match(TOKEN) ?? []).map(tokenText);
  const pattern = (/^\^?\(\?i\)/.test(python) ? tokens.map(inAnyCase) : tokens).join('');
  if (/\\[pP]\\\{/.test(pattern)) {
    throw new SyntaxError('\\p is not known to every validator');
  }

  new RegExp(pattern, 'u');
  return pattern;
}

/** A structured pattern with the schema's settings put in. Double braces stand for single ones. */
export function interpolated(syntax: string, settings: ReadonlyMap<string, string>): string {
  return syntax.replace(
    /\{(\{[\w.,-]+\})\}|\{([\w. -]+)\}/g,
    (whole, inner?: string, name?: string) => inner ?? settings.get(name ?? '') ?? whole,
  );
}

export const literalPattern = (text: string): string =>
  `^${text.replace(/[\^$\\.*+?()[\]{}|]/g, '\\$&')}$`;
