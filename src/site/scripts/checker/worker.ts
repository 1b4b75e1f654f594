// Checks and converts a file away from the page's own thread, with the code that the command line
// runs.
import { messageOf, Refusal } from '../../../messages/refusal.ts';
import type { Model } from '../../../model/model.ts';
import { resolveModel } from '../../../model/resolve.ts';
import type { Migration } from '../../../records/migration.ts';
import { findingsTranslator } from '../../../records/options.ts';
import { dataFromBlob, type DataFile } from '../../../records/read/data-file.ts';
import type { ProjectSource } from '../../../source/schemas.ts';
import { checkFiles, refusalText } from './check-files.ts';
import { downloadsFor } from './downloads.ts';
import type { CheckRequest, News, Reply } from './exchange.ts';
import type { Job } from './job.ts';

let loaded: Model | undefined;

const fetchSource = async (url: string): Promise<ProjectSource> =>
  (await (await fetch(url)).json()) as ProjectSource;

async function migrationFor(
  releases: CheckRequest['releases'],
  model: Model,
): Promise<Migration | undefined> {
  if (releases.length === 0) {
    return undefined;
  }

  const { migrationOver } = await import('../../../changes/migration/migration.ts');
  const sources = releases.map(async ({ version, url }) => ({
    version,
    source: await fetchSource(url),
  }));
  return migrationOver(await Promise.all(sources), model);
}

const tell = (news: News): void => postMessage({ news });

async function answer({
  source,
  files: [first, ...others],
  options: chosen,
  releases,
  map,
  wanted,
}: CheckRequest): Promise<Reply> {
  loaded ??= resolveModel(await fetchSource(source));
  let isOtherVersion = false;
  const dataOf = (file: File): DataFile => dataFromBlob(file.name, file);
  const job: Job = {
    files: [dataOf(first), ...others.map(dataOf)],
    model: loaded,
    t: findingsTranslator(loaded, chosen),
    options: {
      ...chosen,
      migration: await migrationFor(releases, loaded),
      onProgress: (progress) => tell({ progress }),
      onSheets: (sheets) => tell({ sheets }),
      onOtherVersion(templateVersion) {
        isOtherVersion = true;
        tell({ templateVersion });
      },
    },
  };

  return wanted
    ? { downloads: await downloadsFor(job, map, wanted) }
    : checkFiles(job, map, () => isOtherVersion);
}

const replyTo = (error: unknown): Reply =>
  error instanceof Refusal ? { refusal: refusalText(error) } : { fault: messageOf(error) };

addEventListener('message', ({ data }: MessageEvent<CheckRequest>) => {
  void answer(data)
    .catch(replyTo)
    .then((reply) => postMessage(reply));
});
