// The notes on a sheet's cells: their text, and the boxes that show it.
import { columnLetters } from './columns.ts';
import { SPREADSHEET_NAMESPACE, XML_START, xmlText } from './xml.ts';

export interface Note {
  /** These count from 0. */
  row: number;
  column: number;
  text: string;
}

const COLUMNS_WIDE = 3;
const WIDTH_POINTS = 260;
/** Rather few, since a line breaks before a word that does not fit. */
const CHARACTERS_A_LINE = 44;
const ROW_POINTS = 15;
const ROWS_AT_MOST = 60;
/** Excel numbers a workbook's boxes in blocks of this size, and no two sheets share a block. */
const BOXES_A_BLOCK = 1024;

/** What a sheet with notes ends with. It names the relationship that leads to their boxes. */
export const NOTES_LINK = '<legacyDrawing r:id="rId1"/>';

export function notesXml(notes: Note[]): string {
  const comments = notes.map(
    ({ row, column, text }) =>
      `<comment ref="${columnLetters(column)}${row + 1}" authorId="0"><text><r><t xml:space="preserve">${xmlText(text)}</t></r></text></comment>`,
  );
  return `${XML_START}<comments xmlns="${SPREADSHEET_NAMESPACE}"><authors><author>Termpress</author></authors><commentList>${comments.join('')}</commentList></comments>`;
}

function rowsFor(note: string): number {
  const widthOf = (line: string): number =>
    line.length +
    (line.match(/[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/gu)?.length ?? 0);
  const lines = note
    .split('\n')
    .reduce((sum, line) => sum + Math.max(1, Math.ceil(widthOf(line) / CHARACTERS_A_LINE)), 0);
  return Math.min(lines + 1, ROWS_AT_MOST);
}

function boxXml({ row, column, text }: Note, id: number): string {
  const rows = rowsFor(text);
  // Excel goes by the anchor, which counts cells. Other programs go by the size.
  const anchor = [column + 1, 6, row + 1, 2, column + 1 + COLUMNS_WIDE, 6, row + 1 + rows, 2];
  const size = `width:${WIDTH_POINTS}pt;height:${rows * ROW_POINTS}pt`;
  return [
    `<v:shape id="_x0000_s${id}" type="#_x0000_t202" fillcolor="#ffffe1" o:insetmode="auto"`,
    ` style="position:absolute;margin-left:105pt;margin-top:10pt;${size};z-index:1;visibility:hidden">`,
    '<v:fill color2="#ffffe1"/><v:shadow color="black" obscured="t"/><v:path o:connecttype="none"/>',
    '<v:textbox style="mso-direction-alt:auto"><div style="text-align:left"/></v:textbox>',
    '<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/>',
    `<x:Anchor>${anchor.join(', ')}</x:Anchor><x:AutoFill>False</x:AutoFill>`,
    `<x:Row>${row}</x:Row><x:Column>${column}</x:Column></x:ClientData></v:shape>`,
  ].join('');
}

export const blocksFor = (notes: Note[]): number => Math.floor(notes.length / BOXES_A_BLOCK) + 1;

/** Each box is as large as its text needs. `firstBlock` counts from 1. */
export function boxesXml(notes: Note[], firstBlock: number): string {
  const blocks = Array.from({ length: blocksFor(notes) }, (_, index) => firstBlock + index);
  return [
    '<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office"',
    ' xmlns:x="urn:schemas-microsoft-com:office:excel">',
    `<o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="${blocks.join()}"/></o:shapelayout>`,
    '<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe">',
    '<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>',
    ...notes.map((note, index) => boxXml(note, firstBlock * BOXES_A_BLOCK + index + 1)),
    '</xml>',
  ].join('');
}
