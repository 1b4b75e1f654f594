// Opens a workbook of any kind, and gives its sheets as grids.
import { strToU8, unzipSync } from 'fflate';
import { METADATA_SHEET } from '../../../emit/workbook/columns.ts';
import { message } from '../../../messages/message.ts';
import { messageOf, Refusal } from '../../../messages/refusal.ts';
import { markedEncoding } from '../../../source/encoding.ts';
import { inMib, LIMITS } from '../../../source/limits.ts';
import { allBytes, refuseLarger, type DataFile } from '../data-file.ts';
import { rawText, type Grid, type Row } from '../tables/grid.ts';
import { odsOutline } from './ods-outline.ts';
import { gridOf, type Sheet } from './sheet.ts';
import { xlsxSheets, type Parts } from './xlsx.ts';

export interface OpenWorkbook {
  /** The sheets that may hold records. */
  grids: Grid[];
  /** What a Termpress template says about itself. */
  metadata: Map<string, string[]>;
}

/** How an .xls file starts. SheetJS would read anything else as text. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

/** The XML parts of a package, in UTF-8. Their names count in any case. */
function unpacked(file: string, bytes: Uint8Array): Parts {
  let size = 0;
  // No part is inflated past the size that it declares, so the sum bounds the memory.
  const files = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      size += originalSize;
      if (size > LIMITS.workbookUnpackedBytes) {
        throw new Refusal(
          message('workbook.unpacksTooLarge', { file, limit: inMib(LIMITS.workbookUnpackedBytes) }),
        );
      }

      return !/\.(png|jpe?g|gif|emf|wmf|bin)$/i.test(name);
    },
  });

  const keyOf = (path: string): string =>
    path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
  const parts = new Map(Object.entries(files).map(([path, content]) => [keyOf(path), content]));
  return (path) => {
    const content = parts.get(keyOf(path));
    const encoding = content && markedEncoding(content);
    return encoding?.startsWith('utf-16')
      ? strToU8(new TextDecoder(encoding).decode(content))
      : content;
  };
}

async function sheetsOf(file: string, bytes: Uint8Array): Promise<Sheet[]> {
  const parts = bytes[0] === 0x50 ? unpacked(file, bytes) : undefined;
  const isOds = new TextDecoder().decode(parts?.('mimetype')).includes('opendocument.spreadsheet');
  if (parts && !isOds) {
    const sheets = xlsxSheets(parts);
    if (!sheets) {
      throw new Refusal(message('workbook.otherZip', { file }));
    }

    return sheets;
  }

  if (!parts && !COMPOUND_FILE.every((byte, index) => bytes[index] === byte)) {
    throw new Refusal(message('workbook.misnamed', { file }));
  }

  const outline = parts && odsOutline(parts('content.xml') ?? new Uint8Array());
  if (outline && outline.values > LIMITS.workbookValues) {
    throw new Refusal(message('workbook.tooManyValues', { file, limit: LIMITS.workbookValues }));
  }

  const { otherSheets } = await import('./other-formats.ts');
  return otherSheets(file, bytes, outline);
}

function asRefusal(error: unknown, file: string): Refusal {
  if (error instanceof Refusal) {
    return error;
  }

  const reason = messageOf(error);
  return new Refusal(
    /password|encrypt/i.test(reason)
      ? message('workbook.locked', { file })
      : message('workbook.damaged', { file, reason }),
  );
}

/** A sheet is parsed as its rows are asked for, so damage can come to light late. */
function guarded(sheet: Sheet, file: string): Sheet {
  function* rows(): Iterable<Row[]> {
    try {
      yield* sheet.rows();
    } catch (error) {
      throw asRefusal(new Error(`${sheet.name}: ${messageOf(error)}`), file);
    }
  }

  return { ...sheet, rows };
}

export async function openWorkbook(file: DataFile): Promise<OpenWorkbook> {
  refuseLarger(file, LIMITS.workbookBytes, 'workbook.tooLarge');
  const sheets = await sheetsOf(file.name, await allBytes(file)).catch((error: unknown) => {
    throw asRefusal(error, file.name);
  });

  const grids = sheets.map((sheet) => gridOf(guarded(sheet, file.name)));
  const recorded = grids.find(({ sheet }) => sheet === METADATA_SHEET)?.head ?? [];
  const metadata = new Map(
    recorded.map(({ cells: [key, ...values] }) => [rawText(key), values.map(rawText)]),
  );
  const ownSheets = [METADATA_SHEET, ...(metadata.get('reference_sheets') ?? [])];
  return {
    metadata,
    grids: grids.filter(({ sheet = '', head }) => head.length > 0 && !ownSheets.includes(sheet)),
  };
}
