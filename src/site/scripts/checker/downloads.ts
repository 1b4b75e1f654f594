// Makes the files that the page offers for download.
import { convertWith, plainWriter, type Sink } from '../../../records/convert.ts';
import type { DataFile } from '../../../records/read/data-file.ts';
import { withRepeatsAttached } from '../../../records/read/tables/form-exports.ts';
import type { MapSource } from '../../../source/system-schemas.ts';
import type { Wanted } from './exchange.ts';
import type { Job } from './job.ts';
import { mapText, usableMap } from './map-sources.ts';

const named = ({ name }: DataFile, ending: string): string => name.replace(/\.[^.]*$/, '') + ending;

export async function downloadsFor(
  job: Job,
  source: MapSource | undefined,
  wanted: Wanted,
): Promise<File[]> {
  const { files, model, options: chosen } = job;
  const [first] = files;
  if (wanted === 'map') {
    return [new File([mapText(source ?? {}, chosen)], named(first, '-map.yaml'))];
  }

  const options = { ...chosen, map: source && usableMap(source, job) };
  if (wanted === 'annotated') {
    const { annotateData } = await import('../../../records/write/annotate.ts');
    const { workbook } = await annotateData(files, model, options);
    return [new File([workbook as BlobPart], named(first, '-findings.xlsx'))];
  }

  const downloads: File[] = [];
  for (const file of await withRepeatsAttached(files, options)) {
    const parts: BlobPart[] = [];
    const write: Sink = (chunk) => void parts.push(chunk as BlobPart);
    await convertWith(plainWriter, file, model, { ...options, to: wanted, write });
    downloads.push(new File(parts, named(file, `-valid.${wanted}`)));
  }

  return downloads;
}
