// Opens an .xlsx package. Every part is found through the relationships that lead to it.
import { strFromU8, strToU8 } from 'fflate';
import { getOrCreate } from '../../../source/collections.ts';
import { builtInFormat, numberReader, type NumberReader } from './number-formats.ts';
import { rangeOf, type Sheet } from './sheet.ts';
import { sheetRows, type SharedParts } from './xlsx-rows.ts';
import { cellString, isTrue, parseXml, RichText } from './xml.ts';

export type Parts = (path: string) => Uint8Array | undefined;

interface Relationship {
  /** The end of its type's URI, which is the same in Strict workbooks. */
  type: string;
  target: string;
}

/** Nothing but a link's target is left as it is written. */
function relationshipsOf(path: string, parts: Parts): Map<string, Relationship> {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const relationships = new Map<string, Relationship>();

  parseXml(parts(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(name, attribute) {
      const written = attribute('Target');
      if (name !== 'Relationship' || written === undefined) {
        return;
      }

      const type = attribute('Type')?.replace(/.*\//, '') ?? '';
      const isPart = type !== 'hyperlink' && attribute('TargetMode') !== 'External';
      const target = isPart
        ? decodeURI(new URL(written.replaceAll('\\', '/'), `part:/${folder}`).pathname.slice(1))
        : written;

      relationships.set(attribute('Id') ?? '', { type, target });
    },
  });
  return relationships;
}

const targetOfType = (
  relationships: Map<string, Relationship>,
  wanted: string,
): string | undefined => [...relationships.values()].find(({ type }) => type === wanted)?.target;

function sharedStrings(bytes: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  const text = new RichText();
  parseXml(bytes, {
    open: (name) => text.open(name),
    text: (part) => text.add(part),
    close: (name) => (name === 'si' ? strings.push(text.take()) : text.close(name)),
  });
  return strings;
}

function numberReaders(bytes: Uint8Array | undefined, isFrom1904: boolean): NumberReader[] {
  const custom = new Map<number, string | undefined>();
  const ids: number[] = [];
  let section = '';

  parseXml(bytes, {
    open(name, attribute) {
      section = /^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name) ? name : section;
      if (name === 'numFmt' && section === 'numFmts') {
        custom.set(Number(attribute('numFmtId')), attribute('formatCode'));
      } else if (name === 'xf' && section === 'cellXfs') {
        ids.push(Number(attribute('numFmtId') ?? 0));
      }
    },
  });

  const readers = new Map<number, NumberReader>();
  return ids.map((id) =>
    getOrCreate(readers, id, () => numberReader(custom.get(id) ?? builtInFormat(id), isFrom1904)),
  );
}

/** What a sheet has after its rows, as a document of its own. */
function afterRows(bytes: Uint8Array): Uint8Array {
  const mark = strToU8('sheetData');
  let start = bytes.lastIndexOf(mark[5] ?? 0);
  while (start > 5 && !mark.every((byte, index) => bytes[start - 5 + index] === byte)) {
    start = bytes.lastIndexOf(mark[5] ?? 0, start - 1);
  }

  const rest = start > 5 ? strFromU8(bytes.subarray(start)) : '';
  return strToU8(`<rest>${rest.slice(rest.indexOf('>') + 1, rest.lastIndexOf('</'))}</rest>`);
}

function sheetAt(
  path: string,
  bytes: Uint8Array,
  shared: SharedParts,
  parts: Parts,
): Omit<Sheet, 'name' | 'isHidden'> {
  const relationships = relationshipsOf(path, parts);
  const merged: Sheet['merged'] = [];
  const links: Sheet['links'] = [];

  parseXml(afterRows(bytes), {
    open(name, attribute) {
      const target =
        name === 'hyperlink' ? relationships.get(attribute('id') ?? '')?.target : undefined;
      if (name === 'mergeCell') {
        merged.push(rangeOf(attribute('ref') ?? ''));
      } else if (target) {
        links.push({ ...rangeOf(attribute('ref') ?? ''), target });
      }
    },
  });
  return { merged, links, rows: () => sheetRows(bytes, shared) };
}

/** Nothing if the package is no workbook. It throws if a sheet that is listed is not there. */
export function xlsxSheets(parts: Parts): Sheet[] | undefined {
  const path = targetOfType(relationshipsOf('', parts), 'officeDocument') ?? 'xl/workbook.xml';
  const workbook = path.endsWith('.xml') ? parts(path) : undefined;
  const listed: { name: string; id: string; isHidden: boolean }[] = [];
  let isFrom1904 = false;

  parseXml(workbook, {
    open(name, attribute) {
      isFrom1904 ||= name === 'workbookPr' && isTrue(attribute('date1904'));
      if (name === 'sheet') {
        listed.push({
          name: cellString(attribute('name') ?? ''),
          id: attribute('id') ?? '',
          isHidden: /hidden/i.test(attribute('state') ?? ''),
        });
      }
    },
  });
  if (listed.length === 0) {
    return undefined;
  }

  const relationships = relationshipsOf(path, parts);
  const partOfType = (type: string): Uint8Array | undefined =>
    parts(targetOfType(relationships, type) ?? `xl/${type}.xml`);
  const shared = {
    strings: sharedStrings(partOfType('sharedStrings')),
    numberReaders: numberReaders(partOfType('styles'), isFrom1904),
  };

  return listed.flatMap(({ id, ...sheet }) => {
    const { type = 'worksheet', target = '' } = relationships.get(id) ?? {};
    // A chart or a macro has no records, and old macros are listed with no part at all.
    if (type !== 'worksheet' || (id === '' && sheet.isHidden)) {
      return [];
    }

    const bytes = parts(target);
    if (!bytes?.length) {
      throw new RangeError(`the sheet ${sheet.name} is listed, but is not there`);
    }

    return { ...sheet, ...sheetAt(target, bytes, shared, parts) };
  });
}
