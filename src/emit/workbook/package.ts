// Packs sheets into a workbook, with the same bytes for the same content at any time or place.
import { pack, zipped, type Packed } from '../zip.ts';
import { blocksFor, boxesXml, notesXml, type Note } from './notes.ts';
import { STYLES_XML } from './styles.ts';
import {
  RELATIONSHIPS_NAMESPACE,
  SCHEMAS,
  SPREADSHEET_NAMESPACE,
  XML_START,
  xmlText,
} from './xml.ts';

const OFFICE_TYPE = 'application/vnd.openxmlformats-officedocument';
const PACKAGE_TYPE = 'application/vnd.openxmlformats-package';

export const XLSX_MEDIA_TYPE = `${OFFICE_TYPE}.spreadsheetml.sheet`;

/** A sheet that is ready to go into any number of workbooks. */
export interface PackedSheet {
  name: string;
  hidden?: boolean;
  content: Packed;
  notes: Note[];
}

/** A file of the package. Without a `type`, its ending says what it is. */
interface Part {
  path: string;
  type?: string;
  content: Packed;
}

const spreadsheetType = (name: string): string => `${OFFICE_TYPE}.spreadsheetml.${name}+xml`;

/** The links from a part to others, which it names as rId1, rId2 and so on. */
function linksPart(path: string, links: [type: string, target: string][]): Part {
  const items = links.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${type}" Target="${target}"/>`,
  );
  const xml = `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
  return { path, content: pack(XML_START + xml) };
}

function notesParts(notes: Note[], sheet: number, firstBlock: number): Part[] {
  const boxes = `drawings/vmlDrawing${sheet}.vml`;
  const texts = `comments${sheet}.xml`;
  return [
    linksPart(`xl/worksheets/_rels/sheet${sheet}.xml.rels`, [
      [`${RELATIONSHIPS_NAMESPACE}/vmlDrawing`, `../${boxes}`],
      [`${RELATIONSHIPS_NAMESPACE}/comments`, `../${texts}`],
    ]),
    { path: `xl/${texts}`, type: spreadsheetType('comments'), content: pack(notesXml(notes)) },
    { path: `xl/${boxes}`, content: pack(boxesXml(notes, firstBlock)) },
  ];
}

function sheetParts(sheets: PackedSheet[]): Part[] {
  const parts: Part[] = [];
  let nextBlock = 1;
  for (const [index, { content, notes }] of sheets.entries()) {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    parts.push({ path, type: spreadsheetType('worksheet'), content });
    if (notes.length > 0) {
      parts.push(...notesParts(notes, index + 1, nextBlock));
      nextBlock += blocksFor(notes);
    }
  }

  return parts;
}

function workbookParts(sheets: PackedSheet[]): Part[] {
  const listed = sheets.map(
    ({ name, hidden }, index) =>
      `<sheet name="${xmlText(name)}" sheetId="${index + 1}" state="${hidden ? 'hidden' : 'visible'}" r:id="rId${index + 1}"/>`,
  );
  const xml = [
    `${XML_START}<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS_NAMESPACE}">`,
    '<workbookPr/>',
    // Each sheet's view names this one, and Excel can crash when it prints without it.
    '<bookViews><workbookView xWindow="0" yWindow="0" windowWidth="24000" windowHeight="14000"/></bookViews>',
    `<sheets>${listed.join('')}</sheets></workbook>`,
  ];

  return [
    { path: 'xl/workbook.xml', type: spreadsheetType('sheet.main'), content: pack(xml.join('')) },
    linksPart('xl/_rels/workbook.xml.rels', [
      ...sheets.map((_, index): [string, string] => [
        `${RELATIONSHIPS_NAMESPACE}/worksheet`,
        `worksheets/sheet${index + 1}.xml`,
      ]),
      [`${RELATIONSHIPS_NAMESPACE}/styles`, 'styles.xml'],
    ]),
  ];
}

function titlePart(title: string): Part {
  const xml = [
    `${XML_START}<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties"`,
    ' xmlns:dc="http://purl.org/dc/elements/1.1/">',
    `<dc:title>${xmlText(title)}</dc:title><dc:creator>Termpress</dc:creator></cp:coreProperties>`,
  ];
  const type = `${PACKAGE_TYPE}.core-properties+xml`;
  return { path: 'docProps/core.xml', type, content: pack(xml.join('')) };
}

function typesPart(parts: Part[]): Part {
  const xml = [
    `${XML_START}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    `<Default Extension="rels" ContentType="${PACKAGE_TYPE}.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    `<Default Extension="vml" ContentType="${OFFICE_TYPE}.vmlDrawing"/>`,
    ...parts.map(({ path, type }) =>
      type ? `<Override PartName="/${path}" ContentType="${type}"/>` : '',
    ),
    '</Types>',
  ];
  return { path: '[Content_Types].xml', content: pack(xml.join('')) };
}

let constantParts: Part[] | undefined;

export function packWorkbook(title: string, sheets: PackedSheet[]): Uint8Array {
  constantParts ??= [
    linksPart('_rels/.rels', [
      [`${RELATIONSHIPS_NAMESPACE}/officeDocument`, 'xl/workbook.xml'],
      [`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, 'docProps/core.xml'],
    ]),
    { path: 'xl/styles.xml', type: spreadsheetType('styles'), content: pack(STYLES_XML) },
  ];

  const parts = [
    ...constantParts,
    ...workbookParts(sheets),
    ...sheetParts(sheets),
    titlePart(title),
  ];
  return zipped([typesPart(parts), ...parts].map(({ path, content }) => [path, content]));
}
