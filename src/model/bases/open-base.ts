// Opens one base that a project's settings name, and holds it to its pin.
import { posix } from 'node:path';
import type { DiagnosticCode } from '../../messages/codes.ts';
import {
  at,
  diagnostic,
  topOf,
  type Diagnostic,
  type Origin,
  type Position,
  type Report,
} from '../../messages/diagnostic.ts';
import { message, type Message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import type { Extension } from '../../source/bases/base-schemas.ts';
import { sourceHash } from '../../source/bases/published-source.ts';
import { readBase } from '../../source/bases/read-base.ts';
import type { SourceFiles } from '../../source/folder.ts';
import { isContradiction } from '../../source/load.ts';
import type { ProjectSource } from '../../source/schemas.ts';
import type { Model } from '../model.ts';
import type { Project } from '../project.ts';
import { resolveModel } from '../resolve.ts';

/** A sound base, and how to find the place of something in it. */
export interface OpenBase {
  model: Model;
  /** The hash of its sources, if it is pinned. */
  sha256?: string;
  /** Its files are as seen from the project that extends it. */
  locate: (origin: Origin) => Position;
  paths: string[];
}

/** Loads a project. `trail` holds the bases that led to it. */
export type LoadBase = (files: SourceFiles, trail: string[]) => Project;

class BaseFault extends Error {
  readonly code: DiagnosticCode;
  readonly key: keyof Extension;
  readonly reason: Message;

  constructor(code: DiagnosticCode, key: keyof Extension, reason: Message) {
    super(reason.id);
    this.code = code;
    this.key = key;
    this.reason = reason;
  }
}

function refuseErrors(from: string, diagnostics: Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const [first] = errors;
  if (first) {
    const described = `${first.file}:${first.line}: ${first.message}`;
    const code = first.code === 'cycle' ? 'cycle' : 'missing-base';
    throw new BaseFault(
      code,
      'from',
      message('base.hasErrors', { from, count: errors.length, first: described }),
    );
  }
}

function storedBase(from: string, source: ProjectSource, file: string): OpenBase {
  const diagnostics: Diagnostic[] = [];
  // A translation may be of a term that the stored sources do not reach.
  const model = resolveModel(source, (code, place, wording) => {
    const isExcused =
      source.wording.some((one) => one.file === place.file) || isContradiction(wording);

    if (!isExcused) {
      diagnostics.push(diagnostic(code, topOf(file), wording));
    }
  });

  refuseErrors(from, diagnostics);
  return { model, locate: () => topOf(file), paths: [file] };
}

function workingBase(from: string, project: Project, folder: string): OpenBase {
  const fromHere = <Place extends Position>(place: Place): Place => ({
    ...place,
    file: posix.join(folder, place.file),
  });

  refuseErrors(from, project.diagnostics.map(fromHere));
  return {
    model: project.model,
    locate: (origin) => fromHere(project.locate(origin)),
    paths: project.paths.map((path) => posix.join(folder, path)),
  };
}

/** The hash of a pinned base. */
function verifiedHash(
  { settings, source }: Model,
  { from, version, sha256 }: Extension,
): string | undefined {
  if (version !== undefined && version !== settings.version) {
    throw new BaseFault(
      'missing-base',
      'version',
      message('base.noVersion', { from, version, found: settings.version }),
    );
  }

  const found = (version ?? sha256) === undefined ? undefined : sourceHash(source);
  if (sha256 !== undefined && sha256 !== found) {
    throw new BaseFault('altered-base', 'sha256', message('base.otherHash', { from, found }));
  }

  return found;
}

interface Opening {
  files: SourceFiles;
  trail: string[];
  load: LoadBase;
  report: Report;
}

function openOrThrow(
  extension: Extension,
  origin: Origin,
  { files, trail, load, report }: Opening,
): OpenBase {
  const { from, version, sha256 } = extension;
  const place = files.findBase?.(from);
  if (!place) {
    const reason = message(/^\w\w+:\/\//.test(from) ? 'base.notFetched' : 'base.missing', { from });
    throw new BaseFault('missing-base', 'from', reason);
  }

  const content = readBase(place, version);
  if ('working' in content && trail.includes(place.identity)) {
    throw new BaseFault('cycle', 'from', message('base.cycle', { from }));
  }

  const base =
    'working' in content
      ? workingBase(from, load(content.working, [...trail, place.identity]), place.folder)
      : storedBase(from, content.stored, content.file);
  const hash = verifiedHash(base.model, extension);
  if ('working' in content && version !== undefined && sha256 === undefined) {
    report(
      'unverified-base',
      at(origin, 'version'),
      message('base.unreleased', { from, version, hash }),
    );
  }

  return { ...base, sha256: hash };
}

/** Reports why, and gives nothing, if the base cannot be used. */
export function openBase(
  extension: Extension,
  origin: Origin,
  opening: Opening,
): OpenBase | undefined {
  try {
    return openOrThrow(extension, origin, opening);
  } catch (error) {
    if (error instanceof BaseFault) {
      opening.report(error.code, at(origin, error.key), error.reason);
    } else if (error instanceof Refusal) {
      const { wording, hint } = error;
      const isAltered = typeof wording === 'object' && wording.id === 'base.altered';
      opening.report(
        isAltered ? 'altered-base' : 'missing-base',
        at(origin, 'from'),
        wording,
        hint,
      );
    } else {
      throw error;
    }

    return undefined;
  }
}
