// Finds what an .ods workbook hides, and how many values its repeated rows and cells stand for.
import { getOrCreate } from '../../../source/collections.ts';
import { parseXml } from './xml.ts';

export interface OdsOutline {
  /** The names of the hidden sheets. */
  sheets: Set<string>;
  /** The hidden rows of each sheet, as ranges. */
  rows: Map<string, [first: number, last: number][]>;
  values: number;
}

export function odsOutline(content: Uint8Array): OdsOutline {
  const outline: OdsOutline = { sheets: new Set(), rows: new Map(), values: 0 };
  const hidingStyles = new Set<string | undefined>();
  let style: string | undefined;
  let sheet = '';
  let row = 0;
  let repeats = 1;

  parseXml(content, {
    open(name, attribute) {
      if (name === 'style') {
        style = attribute('style:name');
      } else if (name === 'table-properties' && attribute('table:display') === 'false') {
        hidingStyles.add(style);
      } else if (name === 'table') {
        sheet = attribute('table:name') ?? '';
        row = 0;
        if (hidingStyles.has(attribute('table:style-name'))) {
          outline.sheets.add(sheet);
        }
      } else if (name === 'table-row') {
        repeats = Number(attribute('table:number-rows-repeated') ?? 1);
        if (/collapse|filter/.test(attribute('table:visibility') ?? '')) {
          getOrCreate(outline.rows, sheet, () => []).push([row + 1, row + repeats]);
        }

        row += repeats;
      } else if (name === 'table-cell' && attribute('office:value-type')) {
        outline.values += repeats * Number(attribute('table:number-columns-repeated') ?? 1);
      }
    },
  });
  return outline;
}
