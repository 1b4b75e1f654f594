// Sizes the box of each note to its text. exceljs gives every note one small box.
import type { Worksheet } from 'exceljs';

const COLUMNS_WIDE = 3;
const WIDTH_POINTS = 260;
/** Rather few, since a line breaks before a word that does not fit. */
const CHARACTERS_A_LINE = 44;
const ROW_POINTS = 15;
const ROWS_AT_MOST = 60;

function rowsFor(note: string): number {
  const widthOf = (line: string): number =>
    line.length +
    (line.match(/[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/gu)?.length ?? 0);
  const lines = note
    .split('\n')
    .reduce((sum, line) => sum + Math.max(1, Math.ceil(widthOf(line) / CHARACTERS_A_LINE)), 0);
  return Math.min(lines + 1, ROWS_AT_MOST);
}

/** `drawing` is the part that places the sheet's notes. */
export function withRoomForNotes(drawing: string, sheet: Worksheet | undefined): string {
  return drawing.replace(
    /<v:shape .*?<x:Row>(\d+)<\/x:Row><x:Column>(\d+)<\/x:Column>/gs,
    (shape, ...place: string[]) => {
      const [row = 0, column = 0] = place.slice(0, 2).map(Number);
      const note = sheet?.getCell(row + 1, column + 1).note;
      const rows = rowsFor(typeof note === 'string' ? note : '');
      // Excel goes by the anchor, which counts cells. Other programs go by the size.
      const anchor = [
        column + 1,
        6,
        row + 1,
        2,
        column + 1 + COLUMNS_WIDE,
        6,
        row + 1 + rows,
        2,
      ].join(', ');
      return shape
        .replace(
          /width:[\d.]+pt;height:[\d.]+pt/,
          `width:${WIDTH_POINTS}pt;height:${rows * ROW_POINTS}pt`,
        )
        .replace(/(?<=<x:Anchor>)[^<]*/, anchor);
    },
  );
}
