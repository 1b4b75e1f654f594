import { artifactsOf } from '../../src/emit/artifacts.ts';
import { openWorkbook } from './data.ts';
import { allFiles, read } from './projects.ts';

/** The bytes of a concept's definition workbook, after an edit in a spreadsheet library. */
export async function definitionOf(model, concept, edit?) {
  const artifact = artifactsOf(model).find(
    ({ path, term }) => path.endsWith('-definition.xlsx') && term?.key === concept,
  );
  const bytes = await artifact.render();
  if (!edit) {
    return bytes;
  }

  const workbook = await openWorkbook(bytes);

  function setCell(sheetName, key, heading, value) {
    const sheet = workbook.getWorksheet(sheetName);
    const found = sheet.getRow(1).values.indexOf(heading);
    const column = found > 0 ? found : sheet.getRow(1).values.length;
    const row = sheet.getColumn(1).values.indexOf(key);
    const cells = row > 0 ? sheet.getRow(row) : sheet.addRow([key]);
    sheet.getRow(1).getCell(column).value = heading;
    cells.getCell(column).value = value;
  }

  edit(setCell, workbook);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

export const textsOf = (folder) =>
  Object.fromEntries(allFiles(folder).map((path) => [path, read(folder, path)]));

/** The lines that are only in the old texts, with -, and only in the new, with +. */
export function changedLines(before, after) {
  const only = (sign, texts, others) =>
    Object.entries(texts).flatMap(([path, text]) => {
      const unmatched = (others[path] ?? '').split('\n');
      const isMatched = (line) =>
        unmatched.includes(line) && unmatched.splice(unmatched.indexOf(line), 1);
      return text === others[path]
        ? []
        : text
            .split('\n')
            .filter((line) => !isMatched(line))
            .map((line) => sign + line.trim());
    });
  return [...only('-', before, after), ...only('+', after, before)];
}
