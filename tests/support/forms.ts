// Reads an XLSForm, and makes up the export that KoboToolbox or ODK would give for it.
import ExcelJS from 'exceljs';
import { openWorkbook } from './data.ts';

export async function sheetsOf(bytes) {
  const { worksheets } = await openWorkbook(bytes);
  const rowsOf = (sheet) => {
    const [headings, ...rows] = sheet.getSheetValues().filter(Boolean);
    return rows.map((row) =>
      Object.fromEntries(
        headings.flatMap((heading, index) => (row[index] ? [[heading, row[index]]] : [])),
      ),
    );
  };
  return Object.fromEntries(worksheets.map((sheet) => [sheet.name, rowsOf(sheet)]));
}

/** What is wrong with a form's structure, by the rules of xlsform.org. */
export function faultsIn({ survey, choices, settings }) {
  const names = survey.flatMap(({ name }) => name ?? []);
  const lists = new Set(choices.map(({ list_name }) => list_name));
  const open = [];
  const faults = [];

  for (const row of survey) {
    const [kind, list] = row.type.split(' ');
    const references = [
      ...Object.values(row)
        .join()
        .matchAll(/\$\{([^}]*)\}/g),
    ].map(([, name]) => name);
    const isEnd = kind.startsWith('end_');
    const checks = {
      unbalanced: isEnd && open.pop() !== kind.slice(4),
      name:
        !isEnd &&
        (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(row.name) ||
          names.indexOf(row.name) !== names.lastIndexOf(row.name)),
      label: !isEnd && kind !== 'calculate' && !row[`label::${settings[0].default_language}`],
      list: list && !lists.has(list),
      reference: references.some((name) => !names.includes(name)),
    };

    open.push(...(kind.startsWith('begin_') ? [kind.slice(6)] : []));
    faults.push(
      ...Object.keys(checks)
        .filter((key) => checks[key])
        .map((key) => `${key} ${row.name}`),
    );
  }

  return [
    ...faults,
    ...open,
    ...choices.filter(({ name }) => /\s/.test(name)).map(({ name }) => name),
  ];
}

const ANSWERS = {
  integer: '1',
  decimal: '1.5',
  date: '2020-01-31',
  dateTime: '2020-01-31T09:30:00.000+03:00',
  time: '09:30:00.000+03:00',
  geopoint: '14.69 -17.44 0 5',
  note: '',
};

function answerTo({ type, name, calculation, constraint }, choices) {
  const [kind, list] = type.split(' ');
  const offered = choices
    .filter(({ list_name }) => list_name === list)
    .map((choice) => choice.name);
  if (list) {
    return offered.slice(0, kind === 'select_one' ? 1 : 2).join(' ');
  }

  // Text with a form of its own is left unanswered.
  return calculation?.slice(1, -1) ?? ANSWERS[kind] ?? (constraint?.includes('regex') ? '' : name);
}

/**
 * One submission with each question answered, as rows by the name of the form's table or repeat.
 */
export function exportOf({ survey, choices }, separator) {
  const isKobo = separator === '/';
  const tables = {
    form: isKobo ? { _index: '1', _uuid: 'u' } : { KEY: 'uuid:1', SubmissionDate: '2025-01-01' },
  };
  const path = [];
  const holders = [{ table: 'form', depth: 0 }];

  for (const row of survey) {
    const { table, depth } = holders.at(-1);
    if (row.type.startsWith('begin_')) {
      path.push(row.name);
    } else if (row.type.startsWith('end_')) {
      path.pop();
    } else {
      tables[table][[...path.slice(isKobo ? 0 : depth), row.name].join(separator)] = answerTo(
        row,
        choices,
      );
    }

    if (row.type === 'begin_repeat') {
      holders.push({ table: row.name, depth: path.length });
      tables[row.name] = isKobo
        ? { _index: '1', _parent_index: '1', _parent_table_name: table }
        : { PARENT_KEY: tables[table].KEY, KEY: `${tables[table].KEY}/${row.name}[1]` };
    } else if (row.type === 'end_repeat') {
      holders.pop();
    }
  }

  return Object.entries(tables).map(([name, row]) => [
    name,
    [Object.keys(row), Object.values(row)],
  ]);
}

export async function koboWorkbook(tables) {
  const workbook = new ExcelJS.Workbook();
  for (const [name, rows] of tables) {
    workbook.addWorksheet(name.slice(0, 31)).addRows(rows);
  }

  return workbook.xlsx.writeBuffer();
}
