// What KoboToolbox and ODK add to a form's answers when they export them.
import { FORM_NOTE_PREFIX } from '../../../emit/workbook/columns.ts';
import { difference, groupBy } from '../../../source/collections.ts';
import type { Json } from '../../../source/json.ts';
import { withMapOptions } from '../../options.ts';
import type { DataFile } from '../data-file.ts';
import type { ReadOptions } from '../entries.ts';
import { formatOf } from '../file-format.ts';
import { openText } from '../text-file.ts';
import { delimitedGrids } from './delimited.ts';
import { textsOf, trimmed, type Grid } from './grid.ts';
import type { Table } from './table.ts';

/** How they link the rows of a repeat to those of its parent. */
export const FORM_LINKS = [
  { parent: '_index', child: '_parent_index' },
  { parent: 'KEY', child: 'PARENT_KEY' },
];

const SURE_SIGNS = [
  '_uuid',
  '_submission_time',
  '_index',
  '_parent_index',
  'PARENT_KEY',
  'SubmissionDate',
  'meta-instanceID',
  'meta/instanceID',
];

const METADATA = new Set(
  `start end today deviceid username phonenumber simserial subscriberid audit audit_URL instanceID instanceName
   _id _uuid _index _notes _status _tags _submission_time _submitted_by _validation_status __version__ _version_
   _xform_id_string _attachments _geolocation _parent_index _parent_table_name formhub/uuid
   KEY PARENT_KEY SubmissionDate SubmitterID SubmitterName AttachmentsPresent AttachmentsExpected Status ReviewState
   DeviceID Edits FormVersion`.split(/\s+/),
);

/** Also the parts of a location that Kobo repeats beside it, and the notes of our own forms. */
const OTHER_METADATA =
  /^(meta[-/]|_submission_|SET-OF-)|(^|\/)_.+_(latitude|longitude|altitude|precision)$|-Accuracy$/i;

const headTexts = ({ head }: Grid): string[] => head.flatMap(textsOf);

const among = (names: Iterable<string>): ((text: string) => boolean) => {
  const known = new Set([...names].map((name) => name.toLowerCase()));
  return (text) => known.has(text.toLowerCase());
};

export const isFormExport = (grids: Grid[]): boolean =>
  grids.flatMap(headTexts).some(among(SURE_SIGNS));

const isMetadata = among(METADATA);

export const isFormMetadata = (heading: string): boolean =>
  isMetadata(heading) || OTHER_METADATA.test(heading) || heading.includes(FORM_NOTE_PREFIX);

/** The cell under a heading in the first row of records. */
function firstValue({ grid, headings, headingRow }: Table, heading: string): string {
  return (
    textsOf(grid.head.find(({ number }) => number > headingRow))[headings.indexOf(heading)] ?? ''
  );
}

/** An ODK key less its submission and its numbers: `uuid:1/members[2]` gives `/members`. */
const keyShape = (key: string): string => key.replace(/^[^/]*|\[\d+\]/g, '');

/** A repeat may stand in another repeat, whose rows are numbered from 1 as the form's are. */
export function isRepeatOf(child: Table, parent: Table, sheets: (string | undefined)[]): boolean {
  if (child.headings.includes('PARENT_KEY')) {
    return keyShape(firstValue(child, 'PARENT_KEY')) === keyShape(firstValue(parent, 'KEY'));
  }

  const named = firstValue(child, '_parent_table_name');
  return sheets.includes(named)
    ? parent.sheet === named
    : !parent.headings.includes('_parent_index');
}

async function holdsRepeat(file: DataFile, { encoding }: ReadOptions): Promise<boolean> {
  if ((await formatOf(file)) !== 'delimited') {
    return false;
  }

  const texts = (await delimitedGrids(file.name, await openText(file, encoding))).flatMap(
    headTexts,
  );
  return FORM_LINKS.some(({ child }) => texts.includes(child));
}

/**
 * Gives each file of a repeat to the export whose name its own starts with, or else to the first.
 */
export async function withRepeatsAttached(
  files: DataFile[],
  options: ReadOptions,
): Promise<DataFile[]> {
  const repeats = new Set<DataFile>();
  for (const file of files.length > 1 ? files : []) {
    if (await holdsRepeat(file, withMapOptions(options))) {
      repeats.add(file);
    }
  }

  const parents = difference(files, repeats);
  const parentOf = ({ name }: DataFile): DataFile | undefined =>
    parents.find((parent) => name.startsWith(`${parent.name.replace(/\.\w+$/, '')}-`)) ??
    parents[0];
  const attached = groupBy(repeats, parentOf);
  return parents.length === 0
    ? files
    : parents.map((file) =>
        attached.has(file)
          ? { ...file, open: () => file.open(), repeats: attached.get(file) }
          : file,
      );
}

const GEOPOINT = /^(-?\d+(?:\.\d+)?) (-?\d+(?:\.\d+)?)(?: (-?[\d.]+(?:e-?\d+)?))?(?: [\d.]+)?$/i;

/**
 * A form's point, trace or shape as GeoJSON. Each point is latitude, longitude, altitude, accuracy.
 */
export function formGeometry(text: string): Json | undefined {
  const points = text
    .split(';')
    .map(trimmed)
    .filter(Boolean)
    .map((point) => GEOPOINT.exec(point));
  const positions = points.flatMap((parts) => {
    const [latitude = NaN, longitude = NaN, altitude] = (parts ?? [])
      .slice(1)
      .filter(Boolean)
      .map(Number);
    // A form writes 0 where it knows no altitude.
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
      ? [[longitude, latitude, ...(altitude ? [altitude] : [])]]
      : [];
  });

  const [first, second] = positions;
  if (!first || positions.length < points.length) {
    return undefined;
  }
  if (!second) {
    return { type: 'Point', coordinates: first };
  }

  const isClosed = positions.length >= 4 && first.join() === positions.at(-1)?.join();
  return isClosed
    ? { type: 'Polygon', coordinates: [positions] }
    : { type: 'LineString', coordinates: positions };
}
