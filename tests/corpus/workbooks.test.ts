import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { dataFromPath } from '../../src/index.ts';
import { openWorkbook } from '../../src/records/read/workbooks/workbook.ts';
import { allFiles, ROOT, SHARED } from '../support/projects.ts';

const FOLDER = join(SHARED, 'corpora/workbooks');
const names = allFiles(FOLDER).filter((name) => name.endsWith('.xlsx'));
const { stdout, stderr } = spawnSync(
  '/usr/bin/python3',
  [join(ROOT, 'tests/corpus/cells_by_openpyxl.py'), ...names],
  { cwd: FOLDER, encoding: 'utf8', maxBuffer: 1 << 28 },
);

function plainValue(cell) {
  if (typeof cell !== 'object') {
    return cell;
  }
  // openpyxl gives nothing for a formula without a result.
  if (cell.problem?.id === 'cell.notCalculated') {
    return undefined;
  }

  const isTimeOfDay = cell.serial < 1 || cell.iso?.startsWith('1899-12-30T');
  return (
    cell.number ?? cell.text ?? (isTimeOfDay && !(cell.serial < 0) ? cell.iso.slice(11) : cell.iso)
  );
}

/** By `sheet!row,column`, without the blank cells and those that a merge has filled. */
async function ourCells(name) {
  const cells = {};
  for (const grid of (await openWorkbook(await dataFromPath(join(FOLDER, name)))).grids) {
    for (const { number, cells: row, filledDown = [] } of [...grid.rows()].flat()) {
      row.forEach((cell, column) => {
        const value = filledDown.includes(column) ? undefined : plainValue(cell);
        if (value !== undefined && String(value).trim() !== '') {
          cells[`${grid.sheet}!${number},${column + 1}`] = value;
        }
      });
    }
  }

  return cells;
}

/** The cells in which we differ, with our value. */
const EXPLAINED = {
  // A length of time is a moment counted from the first day, which no date or time column takes.
  'calamine/date.xlsx': { 'Sheet1!3,1': '1900-01-10T15:10:10' },
  'calamine/date_1904.xlsx': { 'Sheet1!3,1': '1904-01-11T15:10:10' },
  // There was no 29 February 1900. It is an error here, and 28 February to openpyxl.
  'readxl/dates-leap-year-1900-xlsx.xlsx': {
    'for_human_eyes!8,1': '60.333333333333336',
    'for_testing!5,1': '60.333333333333336',
  },
  // The cell has an escaped escape, which openpyxl and its unescape() undo one after the other.
  'readxl/new_line_errors.xlsx': {
    'Blad1!3,1': 'Will show "_x000D_" in every new line in cell above',
  },
};

it('openpyxl has read all 82 workbooks', () =>
  expect(Object.keys(JSON.parse(stdout)).length, stderr).toBe(82));

const theirs = JSON.parse(stdout);
it.each(names)('%s has the cells that openpyxl finds', async (name) =>
  expect(await ourCells(name)).toEqual({ ...theirs[name], ...EXPLAINED[name] }),
);
