// Writes records as a workbook. Each row is packed as it comes, so only the packed file is held.
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate } from 'fflate';
import { columnLetters } from '../../emit/workbook/columns.ts';
import { emptyWorkbook } from '../../emit/workbook/empty.ts';
import { styleOfFormat } from '../../emit/workbook/styles.ts';
import { cellFormat } from '../../emit/workbook/validation.ts';
import { cellXml } from '../../emit/workbook/xml.ts';
import { PART_TIME } from '../../emit/zip.ts';
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import type { Model } from '../../model/model.ts';
import { DAY_MS } from '../../model/order.ts';
import { joinedBytes } from '../../source/bytes.ts';
import { LIMITS } from '../../source/limits.ts';
import type { FlatCell } from './flatten.ts';
import type { TableLayout } from './table.ts';
import type { RecordWriter } from './writer.ts';

const DATA_SHEET = 'xl/worksheets/sheet1.xml';
const PACKED_AT_ONCE = 1 << 18;
const DAY_ZERO = Date.UTC(1899, 11, 30);

function refuseTooLarge({ headings, records, values }: TableLayout): void {
  if (headings.length > LIMITS.workbookColumns) {
    throw new Refusal(
      message('output.tooManyColumns', { columns: headings.length, limit: LIMITS.workbookColumns }),
    );
  }
  if (records > LIMITS.workbookRows || values > LIMITS.workbookValues) {
    throw new Refusal(
      message('output.workbookTooLarge', {
        records: String(LIMITS.workbookRows),
        values: String(LIMITS.workbookValues),
      }),
    );
  }
}

function valueXml(
  address: string,
  { native, text }: Omit<FlatCell, 'column'>,
  style: number | undefined,
): string {
  if (native === undefined) {
    return text && cellXml(address, text, style);
  }

  const number = typeof native === 'number' ? native : (native.getTime() - DAY_ZERO) / DAY_MS;
  return `<c r="${address}"${style === undefined ? '' : ` s="${style}"`}><v>${number}</v></c>`;
}

/** A package whose last part is written piece by piece. */
function openPackage(parts: Record<string, Uint8Array>): {
  write: (xml: string) => void;
  close: () => Uint8Array;
} {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) {
      throw error;
    }

    chunks.push(chunk);
  });

  function addPart(name: string): ZipDeflate {
    const part = Object.assign(new ZipDeflate(name, { level: 1 }), { mtime: PART_TIME });
    zip.add(part);
    return part;
  }

  for (const [name, bytes] of Object.entries(parts)) {
    addPart(name).push(bytes, true);
  }

  const sheet = addPart(DATA_SHEET);
  let unpacked = '';
  return {
    write(xml) {
      unpacked += xml;
      if (unpacked.length >= PACKED_AT_ONCE) {
        sheet.push(strToU8(unpacked));
        unpacked = '';
      }
    },
    close() {
      sheet.push(strToU8(unpacked), true);
      zip.end();
      return joinedBytes(chunks);
    },
  };
}

export function workbookWriter(model: Model, layout: TableLayout): RecordWriter {
  refuseTooLarge(layout);
  const { concept, columns, headings, records, rowOf } = layout;
  const { [DATA_SHEET]: emptySheet = new Uint8Array(), ...parts } = unzipSync(
    emptyWorkbook(model, concept, columns, headings, records),
  );
  const [start = '', end = ''] = strFromU8(emptySheet).split('</sheetData>');

  // A cell gets its column's format only by naming its style.
  const styles = headings.map((_, index) =>
    styleOfFormat(cellFormat(columns[index]?.leaf ?? 'id')),
  );
  const letters = headings.map((_, index) => columnLetters(index));
  const output = openPackage(parts);
  let number = start.match(/<row /g)?.length ?? 0;
  output.write(start);

  return {
    start: '',
    add(record, own) {
      const row = rowOf(record, own);
      if (row.some(({ text }) => text.length > LIMITS.cellLength)) {
        return {
          code: 'limit',
          path: [],
          message: message('output.cellTooLong', { limit: String(LIMITS.cellLength) }),
        };
      }

      number++;
      const cells = row.map((cell, index) =>
        valueXml(`${letters[index]}${number}`, cell, styles[index]),
      );

      output.write(`<row r="${number}">${cells.join('')}</row>`);
      return '';
    },
    end() {
      output.write(`</sheetData>${end}`);
      return output.close();
    },
  };
}
