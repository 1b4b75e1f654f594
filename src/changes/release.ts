// Freezes a model as a release.
import { readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { frozenArtifactsOf } from '../emit/artifacts.ts';
import type { Emitter } from '../emit/emitter.ts';
import { jsonText } from '../emit/json-text.ts';
import { manifestEntry } from '../emit/manifest.ts';
import { checkPluginPaths } from '../emit/plugins.ts';
import { hintFor, inEnglish, message, type Message } from '../messages/message.ts';
import { Refusal } from '../messages/refusal.ts';
import type { Release, ReleasedChange } from '../model/history.ts';
import type { Model, Settings } from '../model/model.ts';
import { resolveModel, withSettings } from '../model/resolve.ts';
import { isRunning, replaceFiles, STAGING_NAME, stagingPath, writeInto } from '../source/files.ts';
import { sha256 } from '../source/hash.ts';
import { editYaml, yamlNode } from '../source/yaml-edit.ts';
import { reviewRelease, type ReleaseInputs } from './release-checks.ts';
import {
  RELEASE_FORMAT,
  storedPath,
  storedSource,
  VERSION,
  type ReleaseRecord,
} from './release-store.ts';
import { RELEASES_FOLDER, STORED } from '../source/release-files.ts';

export type ReleaseOutcome =
  | { refused: string; hint: string }
  | { folder: string; artifacts: number; changes: Release['changes'] };

function clearLeftovers(releases: string): void {
  for (const name of readdirSync(releases)) {
    const pid = STAGING_NAME.exec(name)?.[2];
    if (pid && !isRunning(Number(pid))) {
      rmSync(join(releases, name), { recursive: true, force: true });
    }
  }
}

function refused(reason: Message): ReleaseOutcome {
  return { refused: inEnglish(reason), hint: inEnglish(hintFor(reason) ?? '') };
}

const GIT_ATTRIBUTES =
  '# These bytes are hashed, so git must leave their line ends alone.\n* -text\n';

async function writeRelease(
  folder: string,
  model: Model,
  changes: ReleasedChange[],
  plugins: readonly Emitter[],
): Promise<ReleaseRecord> {
  const { version } = model.settings;
  const modelText = `${JSON.stringify(storedSource(model))}\n`;
  const record: ReleaseRecord = {
    format: RELEASE_FORMAT,
    version,
    model_sha256: sha256(modelText),
    artifacts: [],
    changes,
  };

  const artifacts = frozenArtifactsOf(model, plugins);
  checkPluginPaths(artifacts, plugins, []);
  for (const artifact of artifacts) {
    const content = await artifact.render();
    writeInto(folder, storedPath(version, artifact.path), content);
    record.artifacts.push({ ...manifestEntry(artifact, content), kind: artifact.kind });
  }

  writeInto(folder, STORED.model, modelText);
  writeInto(folder, STORED.record, jsonText(record));
  return record;
}

function setVersion(project: string, { origin: { file } }: Settings, version: string): void {
  const edited = editYaml(readFileSync(join(project, file)), (settings) =>
    settings.set('version', yamlNode(version)),
  );

  replaceFiles(project, new Map([[file, edited]]));
}

/** Freezes a sound model. The release appears in one rename, so it is there whole or not at all. */
export async function freeze(
  project: string,
  inputs: ReleaseInputs,
  version: string,
  plugins: readonly Emitter[],
): Promise<ReleaseOutcome> {
  if (!VERSION.test(version)) {
    throw new Refusal(message('release.badVersion', { version }));
  }

  const { model } = inputs;
  const changes = reviewRelease(project, inputs, version, plugins);
  if (!Array.isArray(changes)) {
    return refused(changes);
  }

  const frozen: Model = {
    ...resolveModel(withSettings(model.source, { version })),
    edition: { kind: 'release' },
  };
  const folder = join(project, RELEASES_FOLDER, version);
  const staging = stagingPath(folder);
  let record: ReleaseRecord;
  try {
    writeInto(staging, '.gitattributes', GIT_ATTRIBUTES);
    clearLeftovers(join(project, RELEASES_FOLDER));
    record = await writeRelease(staging, frozen, changes, plugins);
    renameSync(staging, folder);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }

  if (model.settings.version !== version) {
    setVersion(project, model.settings, version);
  }

  return { folder, artifacts: record.artifacts.length, changes: record.changes };
}
