// Text that stands in a cell and is no value: a spreadsheet's errors, and marks for "missing".

const SPREADSHEET_ERROR =
  /^(#(N\/[AD]|NV|¡?(REF|DIV\/0|VALUE|VALEUR|VALOR|WERT|NULL?O?|NUM|NOMBRE|BEZUG|SPILL|CALC)!|¿?(NAME|NOM|NOMBRE)\?)|#{4,}|Err:\d{3})$/;

export const isSpreadsheetError = (text: string): boolean =>
  (text.startsWith('#') || text.startsWith('Err:')) && SPREADSHEET_ERROR.test(text);

/** How a spreadsheet shows a long number, and saves it to CSV: `2.21771E+11`. */
export const isInENotation = (text: string): boolean => /^\d([.,]\d+)?E\+\d\d$/.test(text);

export const looksMissing = (text: string): boolean =>
  text.length <= 4 && /^(n\/?a|n\.a\.?|nan|n\/d|s\/[od]|null|nil|-{1,3}|[–—?.])$/i.test(text);

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Unicode keeps the digits of each script together, from zero to nine. */
function digitValue(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0;
  let zero = codePoint;
  while (isDigit(zero - 1)) {
    zero--;
  }

  return String((codePoint - zero) % 10);
}

const SEPARATORS: Record<string, string> = {
  '٫': '.',
  '٬': ' ',
  '．': '.',
  '，': ',',
  '／': '/',
  '－': '-',
  '：': ':',
};

/**
 * A number or a date in any script, in ASCII. Marks of direction, which stray into Arabic dates,
 * go.
 */
export function withAsciiDigits(text: string): string {
  return /[^ -~]/.test(text)
    ? text
        .replace(/\p{Nd}/gu, digitValue)
        .replace(/[٫٬．，／－：\u200e\u200f\u061c]/g, (mark) => SEPARATORS[mark] ?? '')
    : text;
}

/**
 * The Humanitarian Exchange Language puts a row of tags such as `#contact+phone` under the
 * headings.
 */
export function areHxlTags(texts: string[]): boolean {
  const filled = texts.filter(Boolean);
  return filled.length > 0 && filled.every((text) => /^#[a-z]\w*(\s*\+[a-z]\w*)*$/i.test(text));
}
