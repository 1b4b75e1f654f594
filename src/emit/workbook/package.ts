// Packs a workbook into the same bytes for the same content, at any time or place.
import type { Workbook, WorkbookModel } from 'exceljs';
import { getOrCreate } from '../../source/collections.ts';
import { pack, zipped, type Packed } from '../zip.ts';
import { withRoomForNotes } from './notes.ts';
import { cellSafe, sheetXml, type SheetStyles, type TextSheet } from './text-sheet.ts';

export const HEADING_STYLE = {
  font: { name: 'Calibri', size: 11, bold: true, color: { argb: 'FFFFFFFF' } },
  fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FF17525C' } },
  alignment: { vertical: 'middle', wrapText: true },
} as const;

const filled = (argb: string): object => ({
  numFmt: '@',
  fill: { type: 'pattern', pattern: 'solid', fgColor: { argb } },
});

const STYLES: Record<keyof SheetStyles, object> = {
  heading: HEADING_STYLE,
  wrapped: { alignment: { vertical: 'top', wrapText: true } },
  text: { numFmt: '@' },
  error: filled('FFFFC7CE'),
  warning: filled('FFFFEB9C'),
};

const PARTS = [
  'ContentTypes',
  'OfficeRels',
  'WorkbookRels',
  'Worksheets',
  'SharedStrings',
  'Themes',
  'Styles',
  'App',
  'Core',
  'Workbook',
] as const;

interface StyleRegistry {
  addStyleModel: (style: object) => number;
}

/**
 * The steps of exceljs's own `write`, which would stamp the clock on every part. Its version is
 * pinned for this.
 */
type PartWriter = { prepareModel: (model: WorkbookModel, options: object) => void } & Record<
  `add${(typeof PARTS)[number]}`,
  (
    zip: { append: (xml: string, entry: { name: string }) => void },
    model: WorkbookModel,
  ) => Promise<void>
>;

export async function newWorkbook(title: string): Promise<Workbook> {
  const { default: ExcelJS } = await import('exceljs');
  const never = new Date(Date.UTC(2000, 0, 1));
  return Object.assign(new ExcelJS.Workbook(), {
    // Each sheet's view names this one, and Excel can crash when it prints without it.
    views: [
      {
        x: 0,
        y: 0,
        width: 24_000,
        height: 14_000,
        firstSheet: 0,
        activeTab: 0,
        visibility: 'visible',
      },
    ],
    title: cellSafe(title),
    creator: 'Termpress',
    lastModifiedBy: 'Termpress',
    created: never,
    modified: never,
  });
}

export const XLSX_MEDIA_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** Parts that are alike in most workbooks, such as the theme and the styles, by their text. */
type PartCache = Map<string, Packed>;

/** What the workbooks of one model share. */
export interface WorkbookCache {
  parts: PartCache;
  sheets: Map<string, TextSheet>;
}

export const newWorkbookCache = (): WorkbookCache => ({ parts: new Map(), sheets: new Map() });

/** A list of codes that recurs in many workbooks is packed once. */
const packedSheets = new WeakMap<TextSheet, Packed>();
const LONGEST_CACHED_PART = 10_000;

/**
 * Readies a workbook for writing. Our styles are registered first, so they have the same
 * numbers in every one.
 */
function prepare(
  workbook: Workbook,
  writer: PartWriter,
): { model: WorkbookModel; styles: SheetStyles } {
  let registry: StyleRegistry | undefined;
  const styles = {} as SheetStyles;
  const model = Object.defineProperty(workbook.model, 'styles', {
    get: () => registry,
    set: (made: StyleRegistry) => {
      registry = made;
      for (const [name, style] of Object.entries(STYLES)) {
        styles[name as keyof SheetStyles] = made.addStyleModel(style);
      }
    },
  });

  writer.prepareModel(model, {});
  return { model, styles };
}

/** The bytes of a workbook with `sheets` after its own. */
export async function packWorkbook(
  workbook: Workbook,
  sheets: TextSheet[],
  cache: PartCache = new Map(),
): Promise<Uint8Array> {
  // exceljs lists an empty sheet for each, and its part is then replaced.
  const textParts = new Map<string, TextSheet>();
  for (const sheet of sheets) {
    const listed = workbook.addWorksheet(sheet.name, {
      state: sheet.hidden ? 'hidden' : 'visible',
    });

    for (const [address, { note }] of sheet.special ?? []) {
      if (note) {
        Object.assign(listed.getCell(address), { value: '', note: cellSafe(note) });
      }
    }

    textParts.set(`xl/worksheets/sheet${listed.id}.xml`, sheet);
  }

  const writer = workbook.xlsx as unknown as PartWriter;
  const { model, styles } = prepare(workbook, writer);

  function packPart(name: string, xml: string): Packed {
    const sheet = textParts.get(name);
    if (sheet) {
      return getOrCreate(packedSheets, sheet, () =>
        pack(sheetXml(sheet, styles, /<legacyDrawing [^>]*>/.exec(xml)?.[0])),
      );
    }

    return xml.length < LONGEST_CACHED_PART ? getOrCreate(cache, xml, () => pack(xml)) : pack(xml);
  }

  const parts: [string, Packed][] = [];
  const append = (xml: string, { name }: { name: string }): void => {
    const drawn = /vmlDrawing(\d+)\.vml$/.exec(name)?.[1];
    parts.push([
      name,
      packPart(name, drawn ? withRoomForNotes(xml, workbook.getWorksheet(Number(drawn))) : xml),
    ]);
  };

  for (const part of PARTS) {
    await writer[`add${part}`]({ append }, model);
  }

  return zipped(parts);
}
