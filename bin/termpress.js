#!/usr/bin/env node
// Plain JavaScript, so that a Node too old for Termpress can still start a newer one.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const NEEDED = '22.23.4';
const PINNED = '24.21.0';
const RELAUNCHED = 'TERMPRESS_RELAUNCHED';

function giveUp() {
  console.error(`termpress: could not start Node ${PINNED}. Install Node ${NEEDED} or later and run this again.`);
  process.exit(2);
}

function run(command, args, options) {
  const child = spawn(command, args, { env: { ...process.env, [RELAUNCHED]: '1' }, ...options });
  child.on('error', giveUp);
  return child;
}

function relaunch() {
  console.error(
    `termpress: Node ${process.versions.node} is too old, so this runs on Node ${PINNED} through npm exec.`,
  );
  // npm only names the binary. The user's arguments go to it directly and never meet a shell.
  const ask = ['exec', '--yes', '--prefer-offline', `--package=node@${PINNED}`, '--', 'node', '-p', 'process.execPath'];
  const npm = run('npm', ask, { stdio: ['ignore', 'pipe', 'ignore'], shell: process.platform === 'win32' });
  let binary = '';
  npm.stdout.on('data', (chunk) => (binary += chunk));
  npm.on('close', (status) => {
    if (status !== 0) giveUp();
    const node = run(binary.trim(), [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: 'inherit' });
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => node.kill(signal));
    node.on('exit', (code) => process.exit(code ?? 1));
  });
}

/** A checkout runs its TypeScript directly once that is newer than the compiled copy, which starts faster. */
function hasEditedSources() {
  const sources = fileURLToPath(new URL('../src/', import.meta.url));
  if (!existsSync(sources)) return false;
  const compiled = statSync(new URL('../lib/cli/main.js', import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return readdirSync(sources, { recursive: true }).some((name) => statSync(sources + name).mtimeMs > compiled);
}

if (process.versions.node.localeCompare(NEEDED, 'en', { numeric: true }) >= 0) {
  await import(hasEditedSources() ? '../src/cli/main.ts' : '../lib/cli/main.js');
} else if (process.env[RELAUNCHED]) giveUp();
else relaunch();
