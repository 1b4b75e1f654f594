// Asks each emitter for its files.
import type { Model } from '../model/model.ts';
import { profileModel } from '../model/resolve.ts';
import type { EmittedFile, Emitter } from './emitter.ts';
import { BUILT_IN_EMITTERS, mainKindOf, mediaTypeByEnding } from './emitters.ts';

/** An emitted file with all that its emitter left to defaults filled in. */
export interface Artifact extends EmittedFile {
  emitter: Emitter;
  kind: string;
  mediaType: string;
  /** The profile that it belongs to. */
  profile?: string;
}

function filesOf(emitter: Emitter, model: Model): Artifact[] {
  const { edition } = model;
  return emitter.files(model).map((file) => ({
    ...file,
    emitter,
    kind: file.kind ?? mainKindOf(emitter),
    mediaType:
      file.mediaType ??
      mediaTypeByEnding(file.path, emitter.mediaTypes) ??
      'application/octet-stream',
    profile: edition.kind === 'profile' ? edition.profile.id : undefined,
  }));
}

function emittersFor({ settings }: Model, plugins: readonly Emitter[]): Emitter[] {
  const builtIn = BUILT_IN_EMITTERS.filter(({ id }) => !settings.omit.includes(id));
  return [...builtIn, ...plugins];
}

function withProfiles(model: Model, emitters: Emitter[]): Artifact[] {
  const forProfiles = emitters.filter(({ inProfiles }) => inProfiles);
  const profiles = [...model.profiles.keys()].map((id) => profileModel(model, id));

  return [
    ...emitters.flatMap((emitter) => filesOf(emitter, model)),
    ...profiles.flatMap((profile) => forProfiles.flatMap((emitter) => filesOf(emitter, profile))),
  ];
}

/** Every artifact of the working sources, those of profiles included. */
export function artifactsOf(model: Model, plugins: readonly Emitter[] = []): Artifact[] {
  return withProfiles(model, emittersFor(model, plugins));
}

/** What a release freezes, given its model. */
export function frozenArtifactsOf(release: Model, plugins: readonly Emitter[] = []): Artifact[] {
  const emitters = emittersFor(release, plugins).filter(({ frozen }) => frozen);
  return withProfiles(release, emitters);
}
