import { readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { machineArtifacts } from '../emit/artifacts.ts';
import { jsonText } from '../emit/json-text.ts';
import { manifestEntry, sha256 } from '../emit/manifest.ts';
import { Refusal } from '../messages/diagnostic.ts';
import type { Release } from '../model/history.ts';
import type { Model } from '../model/model.ts';
import { resolveModel, withSettings } from '../model/resolve.ts';
import { isRunning, replaceFiles, STAGING_NAME, stagingPath, writeInto } from '../source/files.ts';
import { editYaml, yamlNode } from '../source/yaml-edit.ts';
import { bumpFor, compareModels, type Bump } from './compare.ts';
import { RELEASE_FORMAT, RELEASES_FOLDER, STORED, storedPath, VERSION, type ReleaseRecord } from './release-store.ts';

/** The lowest version that may follow. Before 1.0 each step is one size smaller. */
function lowestAfter(version: string, bump: Bump): string {
  const early = semver.major(version) === 0;
  const step = bump === 'major' ? (early ? 'minor' : 'major') : bump === 'minor' && !early ? 'minor' : 'patch';
  return semver.inc(version, step) ?? version;
}

export type ReleaseOutcome =
  { refused: string; hint: string } | { folder: string; artifacts: number; changes: Release['changes'] };

function clearLeftovers(releases: string): void {
  for (const name of readdirSync(releases)) {
    const pid = STAGING_NAME.exec(name)?.[2];
    if (pid && !isRunning(Number(pid))) rmSync(join(releases, name), { recursive: true, force: true });
  }
}

/** Freezes a sound model. The release appears in one rename, so it is there whole or not at all. */
export async function freeze(
  project: string,
  model: Model,
  earlier: Release[],
  version: string,
): Promise<ReleaseOutcome> {
  if (!VERSION.test(version)) throw new Refusal(`${version} is not a version`, 'write three numbers, as in 1.4.0');
  if (earlier.some((release) => release.version === version))
    return { refused: `release ${version} already exists`, hint: 'a release never changes: choose the next version' };
  const last = earlier.at(-1);
  const changes = last ? compareModels(resolveModel(last.source), model) : [];
  const lowest = last && lowestAfter(last.version, bumpFor(changes));
  if (lowest && semver.lt(version, lowest)) {
    const cause = changes[0] ? `, because of ${changes[0].impact} changes such as: ${changes[0].message}` : '';
    return { refused: `${version} is too low after ${last.version}${cause}`, hint: `release ${lowest} or higher` };
  }

  const source = withSettings(model.source, { version });
  const frozen: Model = { ...resolveModel(source), edition: { kind: 'release' } };
  const target = join(project, RELEASES_FOLDER, version);
  const staging = stagingPath(target);
  const modelText = `${JSON.stringify({ ...source, matching: [], acknowledgements: [] })}\n`;
  const record: ReleaseRecord = {
    format: RELEASE_FORMAT,
    version,
    model_sha256: sha256(modelText),
    artifacts: [],
    changes: changes.map(({ impact, term, message }) => ({ impact, term, message })),
  };
  try {
    writeInto(
      staging,
      '.gitattributes',
      '# These bytes are hashed, so git must leave their line ends alone.\n* -text\n',
    );
    clearLeftovers(join(project, RELEASES_FOLDER));
    for (const artifact of machineArtifacts(frozen)) {
      const content = await artifact.render();
      writeInto(staging, storedPath(version, artifact.path), content);
      record.artifacts.push({ ...manifestEntry(artifact, content), kind: artifact.kind });
    }
    writeInto(staging, STORED.model, modelText);
    writeInto(staging, STORED.record, jsonText(record));
    renameSync(staging, target);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  const { file } = model.settings.origin;
  if (model.settings.version !== version)
    replaceFiles(
      project,
      new Map([
        [file, editYaml(readFileSync(join(project, file)), (settings) => settings.set('version', yamlNode(version)))],
      ]),
    );
  return { folder: target, artifacts: record.artifacts.length, changes: record.changes };
}
