// Plain JavaScript, so that a Node too old for Astro can still find a newer one.
import { spawnSync } from 'node:child_process';

const NEEDED = '22.23.4';
export const PINNED = '24.21.0';

/** Compares as text. A numeric `localeCompare` would first load the locale data. */
const sortable = (version) => version.replace(/\d+/g, (number) => number.padStart(4, '0'));

export const isTooOld = sortable(process.versions.node) < sortable(NEEDED);
export const NO_NEWER_NODE = `could not start Node ${PINNED}. Install Node ${NEEDED} or later and run this again.`;

/**
 * The path of the pinned Node, which npm fetches once. npm only names it, so no user's argument
 * meets a shell.
 */
export function findNewerNode() {
  const script = ['node', '-p', 'process.execPath'];
  const ask = ['exec', '--yes', '--prefer-offline', `--package=node@${PINNED}`, '--', ...script];
  const { status, stdout } = spawnSync('npm', ask, {
    stdio: ['ignore', 'pipe', 'ignore'],
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  const binary = status === 0 ? stdout.trim() : '';
  // If npm may not run the package's install script, it falls back to the Node that it runs on.
  return binary && binary !== process.execPath ? binary : undefined;
}
