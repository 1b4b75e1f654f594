// Workbooks that are written as XML by hand, as programs other than a spreadsheet write them.
import { strToU8, zipSync } from 'fflate';

const RELATIONSHIPS = 'http://purl.oclc.org/ooxml/officeDocument/relationships';

const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

/** A cell is its XML, or a number, or text. */
export function rowXml(cells, attributes = '') {
  const xmlOf = (cell) => {
    if (typeof cell === 'number') {
      return `<c><v>${cell}</v></c>`;
    }

    return cell.startsWith('<') ? cell : inline(cell);
  };
  return `<row ${attributes}>${cells.map(xmlOf).join('')}</row>`;
}

/** The cell that shows a number in the format with that index in `formats`. */
export const styled = (index, value) => `<c s="${index + 1}"><v>${value}</v></c>`;

/** A Strict workbook without cell references, in which no part has its usual name. */
export function packageOf(sheets, { formats = [], edit = (parts) => parts } = {}) {
  const entries = Object.entries(sheets).map(([name, sheet]) => [
    name,
    Array.isArray(sheet) ? { rows: sheet } : sheet,
  ]);
  const relationship = (id, type, target) =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  const idOf = (format, index) => (typeof format === 'number' ? format : 164 + index);

  const parts = {
    '_rels/.rels': `<Relationships>${relationship('r', 'officeDocument', '/book/main.xml')}</Relationships>`,
    'book/main.xml': `<x:workbook xmlns:x="urn:x" xmlns:rel="${RELATIONSHIPS}"><x:sheets>${entries.map(([name, { state = 'visible' }], index) => `<x:sheet name="${name}" state="${state}" rel:id="s${index}"/>`).join('')}</x:sheets></x:workbook>`,
    'book/_rels/main.xml.rels': `<Relationships>${relationship('st', 'styles', 'look.xml')}${entries.map((_, index) => relationship(`s${index}`, 'worksheet', `../data/${index}.xml`)).join('')}</Relationships>`,
    'book/look.xml': `<styleSheet><numFmts>${formats.map((format, index) => (typeof format === 'number' ? '' : `<numFmt numFmtId="${idOf(format, index)}" formatCode="${format.replaceAll('"', '&quot;')}"/>`)).join('')}</numFmts><cellXfs><xf/>${formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      entries.map(([, { rows, after = '' }], index) => [
        `data/${index}.xml`,
        `<worksheet><sheetData>${rows.map((row) => (Array.isArray(row) ? rowXml(row) : row)).join('')}</sheetData>${after}</worksheet>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(edit(parts)).map(([path, xml]) => [path, strToU8(xml)])),
  );
}
