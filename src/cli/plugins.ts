// Loads the emitters that `--plugin` names.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Emitter } from '../emit/emitter.ts';
import { message } from '../messages/message.ts';
import { messageOf, Refusal } from '../messages/refusal.ts';

async function loadPlugin(path: string): Promise<Emitter[]> {
  const { asEmitter } = await import('../emit/plugins.ts');
  let exported: unknown;
  try {
    const module = (await import(pathToFileURL(resolve(path)).href)) as { default?: unknown };
    exported = module.default;
  } catch (error) {
    const reason = existsSync(path) ? messageOf(error) : message('data.missing', { file: path });
    throw new Refusal(message('plugin.unloadable', { name: path, reason }));
  }

  return [exported].flat().map((value) => asEmitter(value, path));
}

/** A file's default export is an emitter, or a list of them. */
export async function loadPlugins(paths: string[] = []): Promise<Emitter[]> {
  const loaded = await Promise.all(paths.map(loadPlugin));
  return loaded.flat();
}
