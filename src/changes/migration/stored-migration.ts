// Finds in a project's folder the releases that a migration leads over.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import type { Model } from '../../model/model.ts';
import type { Migration } from '../../records/migration.ts';
import { soundRelease, versionsIn } from '../release-store.ts';
import { diskStore } from '../sides/file-store.ts';
import { migrationOver } from './migration.ts';

/**
 * What `convertData` and `validateData` need to carry the records of a release forward.
 *
 * @example
 * const model = loadModel('my-terms');
 * const migration = migrationFrom('0.1.0', model, { project: 'my-terms' });
 * await validateData(await dataFromPath('visits.xlsx'), model, { migration });
 */
export function migrationFrom(
  version: string,
  model: Model,
  { project = '.' }: { project?: string } = {},
): Migration {
  const store = diskStore(project);
  const versions = versionsIn(store);
  const start = versions.indexOf(version.replace(/^v/, ''));
  if (start < 0) {
    throw new Refusal(
      message('migration.noRelease', {
        version,
        known: versions.join(', ') || message('list.none'),
      }),
    );
  }

  return migrationOver(
    versions.slice(start).flatMap((one) => soundRelease(store, one) ?? []),
    model,
  );
}
