// The cell styles of every workbook. Each has the same number in all of them.
import { DATATYPES } from '../../model/datatypes.ts';
import { SPREADSHEET_NAMESPACE, XML_START, xmlText } from './xml.ts';

const font = (size: number, colour: string, bold = ''): string =>
  `<font>${bold}<sz val="${size}"/><color rgb="FF${colour}"/><name val="Calibri"/><family val="2"/></font>`;

const FONTS = {
  plain: '<font><sz val="11"/><name val="Calibri"/><family val="2"/></font>',
  heading: font(11, 'FFFFFF', '<b/>'),
  small: font(9, '44565A'),
};

const pattern = (type: string, inner = ''): string =>
  `<fill><patternFill patternType="${type}">${inner}</patternFill></fill>`;
const solid = (colour: string): string => pattern('solid', `<fgColor rgb="FF${colour}"/>`);

/** Excel takes the first two to be these, whatever the file says. */
const FILLS = {
  none: pattern('none'),
  reserved: pattern('gray125'),
  dark: solid('17525C'),
  pale: solid('E3EEEF'),
  red: solid('FFC7CE'),
  yellow: solid('FFEB9C'),
};

interface Style {
  format?: string;
  font?: keyof typeof FONTS;
  fill?: keyof typeof FILLS;
  /** Wraps the text, and puts it there in the cell. */
  wrapped?: 'top' | 'center';
}

const NAMED = {
  plain: {},
  heading: { font: 'heading', fill: 'dark', wrapped: 'center' },
  id: { font: 'small', fill: 'pale' },
  wrapped: { wrapped: 'top' },
  text: { format: '@' },
  error: { format: '@', fill: 'red' },
  warning: { format: '@', fill: 'yellow' },
} satisfies Record<string, Style>;

const FORMATS = [...new Set(Object.values(DATATYPES).map(({ excel }) => excel.format))];
const BUILT_IN_FORMATS: Record<string, number> = { General: 0, '0': 1, '@': 49 };
const OWN_FORMATS = FORMATS.filter((format) => !(format in BUILT_IN_FORMATS));
const FIRST_OWN_FORMAT = 164;

export const STYLES = Object.fromEntries(
  Object.keys(NAMED).map((name, index) => [name, index]),
) as Record<keyof typeof NAMED, number>;

/** The style of a cell that has one of the datatypes' formats. */
export const styleOfFormat = (format: string): number =>
  Object.keys(NAMED).length + FORMATS.indexOf(format);

const formatNumber = (format: string): number =>
  BUILT_IN_FORMATS[format] ?? FIRST_OWN_FORMAT + OWN_FORMATS.indexOf(format);

function styleXml(style: Style): string {
  const { format = 'General', wrapped } = style;
  const attributes = [
    `numFmtId="${formatNumber(format)}"`,
    `fontId="${Object.keys(FONTS).indexOf(style.font ?? 'plain')}"`,
    `fillId="${Object.keys(FILLS).indexOf(style.fill ?? 'none')}"`,
    'borderId="0" xfId="0"',
    style.format && 'applyNumberFormat="1"',
    style.font && 'applyFont="1"',
    style.fill && 'applyFill="1"',
    wrapped && 'applyAlignment="1"',
  ];
  const alignment = wrapped ? `<alignment vertical="${wrapped}" wrapText="1"/>` : '';
  return `<xf ${attributes.filter(Boolean).join(' ')}>${alignment}</xf>`;
}

const counted = (name: string, items: string[]): string =>
  `<${name} count="${items.length}">${items.join('')}</${name}>`;

export const STYLES_XML = [
  XML_START,
  `<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">`,
  counted(
    'numFmts',
    OWN_FORMATS.map(
      (format) => `<numFmt numFmtId="${formatNumber(format)}" formatCode="${xmlText(format)}"/>`,
    ),
  ),
  counted('fonts', Object.values(FONTS)),
  counted('fills', Object.values(FILLS)),
  counted('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
  counted('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
  counted(
    'cellXfs',
    [...Object.values(NAMED), ...FORMATS.map((format) => ({ format }))].map(styleXml),
  ),
  counted('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  '</styleSheet>',
].join('');
