// Puts text into the XML of a workbook.
import { LIMITS } from '../../source/limits.ts';

export const XML_START = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const SPREADSHEET_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;
export const RELATIONSHIPS_NAMESPACE = `${SCHEMAS}/officeDocument/2006/relationships`;

// eslint-disable-next-line no-control-regex -- finding them is its purpose
const NOT_IN_XML = /[\0-\x08\v-\x1f\x7f-\x9f\ufffe\uffff]/g;

/** Text that a cell can hold: XML has no control characters. */
export function cellSafe(text: string): string {
  return text.slice(0, LIMITS.cellLength).toWellFormed().replace(NOT_IN_XML, ' ');
}

/** A spreadsheet reads `_x0041_` as A, unless its first underscore is written in that way too. */
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  _: '_x005F_',
};

/** Most text has none of what `cellSafe` or `ESCAPES` would change. */
const MAY_NEED_CHANGE = /[^ -~\xa0-\ud7ff]|[&<>"]|_x/;

/** Text as it stands in an element or an attribute. */
export function xmlText(text: string): string {
  if (text.length <= LIMITS.cellLength && !MAY_NEED_CHANGE.test(text)) {
    return text;
  }

  return cellSafe(text).replace(/[&<>"]|_(?=x[\dA-Fa-f]{4}_)/g, (mark) => ESCAPES[mark] ?? '');
}

export function cellXml(address: string, text: string, style: number | undefined): string {
  const styled = style === undefined ? '' : ` s="${style}"`;
  const space = text.trim().length < text.length ? ' xml:space="preserve"' : '';
  return `<c r="${address}" t="inlineStr"${styled}><is><t${space}>${xmlText(text)}</t></is></c>`;
}

interface SheetView {
  frozenRows?: number;
  isRightToLeft?: boolean;
}

/** The start of a sheet, up to its first row. `columns` are its `<col>` elements. */
export function sheetOpening(
  columns: string[],
  { frozenRows = 0, isRightToLeft = false }: SheetView,
): string {
  const pane = `<pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft"/>`;
  return [
    XML_START,
    `<worksheet xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS_NAMESPACE}">`,
    `<sheetViews><sheetView workbookViewId="0"${isRightToLeft ? ' rightToLeft="1"' : ''}>`,
    frozenRows > 0 ? pane : '',
    `</sheetView></sheetViews><sheetFormatPr defaultRowHeight="${ROW_POINTS}"/>`,
    columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '',
    '<sheetData>',
  ].join('');
}

export const ROW_POINTS = 16;
