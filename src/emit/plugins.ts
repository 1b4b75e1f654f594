// Guards the build against a user's own emitter: whatever goes wrong in it becomes an error that
// names it.
import { topOf } from '../messages/diagnostic.ts';
import { inEnglish, message, type Message, type Wording } from '../messages/message.ts';
import { messageOf, Refusal } from '../messages/refusal.ts';
import type { Model } from '../model/model.ts';
import type { Project } from '../model/project.ts';
import { ASSETS_FOLDER, editionFolder } from '../model/urls.ts';
import { isObject } from '../source/json.ts';
import { isSafeName } from '../source/names.ts';
import type { Artifact } from './artifacts.ts';
import type { EmittedFile, Emitter } from './emitter.ts';
import { BUILT_IN_EMITTERS, fileKindsOf } from './emitters.ts';
import { PathClaims, PathClash } from './path-claims.ts';

export class PluginFault extends Error {
  readonly reason: Message;

  constructor({ id }: Emitter, fault: Wording) {
    const reason = message('plugin.failed', { id, fault });
    super(inEnglish(reason));
    this.reason = reason;
  }
}

/**
 * Runs some work. If a plugin fails in it, that is reported at the settings and nothing is given
 * back.
 */
export async function reportingPluginFault<Result>(
  { model, report }: Pick<Project, 'model' | 'report'>,
  work: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof PluginFault)) {
      throw error;
    }

    report('bad-plugin', topOf(model.settings.origin.file), error.reason);
    return undefined;
  }
}

const isText = (value: unknown): boolean =>
  isObject(value) &&
  Object.keys(value).length > 0 &&
  Object.values(value).every((text) => typeof text === 'string');

/** Refuses a value that is no emitter. `name` says where it came from. */
export function asEmitter(value: unknown, name: string): Emitter {
  const { id, label, files } = (value ?? {}) as Partial<Emitter>;
  const missing = [
    (typeof id !== 'string' || !isSafeName(id)) && 'id',
    !isText(label) && 'label',
    typeof files !== 'function' && 'files',
  ].filter((key) => key !== false);

  if (missing.length > 0) {
    throw new Refusal(message('plugin.notEmitter', { name, keys: missing.join(', ') }));
  }

  return value as Emitter;
}

/** Folders that the bundler, the search index and git fill with files of their own. */
const RESERVED_FOLDER = new RegExp(`^(${ASSETS_FOLDER}|pagefind|\\.git)(/|$)`, 'i');

function isInsideOutput(path: unknown): path is string {
  const isPlainName = (name: string): boolean => !/^\.*$|[\\:\p{Cc}]/u.test(name);
  return typeof path === 'string' && path.split('/').every(isPlainName);
}

function blamingPlugin<Result>(plugin: Emitter, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof PluginFault ? error : new PluginFault(plugin, messageOf(error));
  }
}

function guardedRender(plugin: Emitter, file: EmittedFile): EmittedFile['render'] {
  const { path } = file;
  return async () => {
    let content: unknown;
    try {
      content = await file.render();
    } catch (error) {
      throw new PluginFault(plugin, message('plugin.threwAt', { path, reason: messageOf(error) }));
    }

    if (typeof content === 'string' || content instanceof Uint8Array) {
      return content;
    }

    throw new PluginFault(plugin, message('plugin.noContent', { path }));
  };
}

function guardedFile(plugin: Emitter, file: EmittedFile, model: Model): EmittedFile {
  const { path, kind, term, mediaType } = file;
  const isTerm = !term || typeof term.path === 'string';

  if (!isInsideOutput(path)) {
    throw new PluginFault(plugin, message('plugin.outside', { path: JSON.stringify(path) }));
  }
  if (RESERVED_FOLDER.test(path)) {
    throw new PluginFault(plugin, message('plugin.reservedFolder', { path }));
  }
  if (kind !== undefined && !plugin.otherKinds?.[kind]) {
    throw new PluginFault(plugin, message('plugin.unknownKind', { path, kind }));
  }
  if (!isTerm) {
    throw new PluginFault(plugin, message('plugin.unknownTerm', { path }));
  }
  if (mediaType !== undefined && !/^[\w.+-]+\/[\w.+-]+(;[ -~]*)?$/.test(mediaType)) {
    throw new PluginFault(
      plugin,
      message('plugin.badMediaType', { path, mediaType: JSON.stringify(mediaType) }),
    );
  }

  // A plugin need not know where a release or a profile keeps its files.
  const folder = editionFolder(model);
  return {
    ...file,
    path: path.startsWith(folder) ? path : folder + path,
    render: guardedRender(plugin, file),
    names: () => blamingPlugin(plugin, () => [...(file.names?.() ?? [])]),
  };
}

function guarded(plugin: Emitter): Emitter {
  const files = (model: Model): EmittedFile[] =>
    blamingPlugin(plugin, () =>
      [...plugin.files(model)].map((file) => guardedFile(plugin, file, model)),
    );
  return { ...plugin, files };
}

/** Users' emitters, ready to run beside the built-in ones. */
export function guardPlugins(plugins: readonly Emitter[] = []): Emitter[] {
  const namesOf = (emitter: Emitter): string[] => [
    ...new Set([emitter.id, ...Object.keys(fileKindsOf([emitter]))]),
  ];
  const taken = new Set(BUILT_IN_EMITTERS.flatMap(namesOf));

  return plugins.map((value, index) => {
    const plugin = asEmitter(value, `plugins[${index}]`);
    for (const name of namesOf(plugin)) {
      if (taken.has(name)) {
        throw new Refusal(message('plugin.nameTaken', { id: plugin.id, name }));
      }

      taken.add(name);
    }

    return guarded(plugin);
  });
}

/** Throws if a plugin's file has the path of another artifact, or one of `otherPaths`. */
export function checkPluginPaths(
  artifacts: Artifact[],
  plugins: readonly Emitter[],
  otherPaths: Iterable<string>,
): void {
  if (plugins.length === 0) {
    return;
  }

  const claims = new PathClaims();

  function claim(path: string, emitter?: Emitter): void {
    try {
      claims.claim(path);
    } catch (error) {
      // A clash without a plugin in it is reported when the files are written.
      if (error instanceof PathClash && emitter) {
        throw new PluginFault(emitter, error.reason);
      }
    }
  }

  const isFromPlugin = ({ emitter }: Artifact): boolean => plugins.includes(emitter);
  for (const path of otherPaths) {
    claim(path);
  }

  for (const { path } of artifacts.filter((artifact) => !isFromPlugin(artifact))) {
    claim(path);
  }

  for (const { path, emitter } of artifacts.filter(isFromPlugin)) {
    claim(path, emitter);
  }
}
