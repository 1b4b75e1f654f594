#!/usr/bin/env node
// Starts the command line, on a newer Node if this one is too old.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findNewerNode, isTooOld, NO_NEWER_NODE, PINNED } from './newer-node.js';

const RELAUNCHED = 'TERMPRESS_RELAUNCHED';

function giveUp() {
  console.error(`termpress: ${NO_NEWER_NODE}`);
  process.exit(2);
}

function relaunch() {
  console.error(
    `termpress: Node ${process.versions.node} is too old, so this runs on Node ${PINNED} through npm exec.`,
  );
  const args = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  const node = spawn(findNewerNode() ?? giveUp(), args, {
    stdio: 'inherit',
    env: { ...process.env, [RELAUNCHED]: '1' },
  });

  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => node.kill(signal));
  }

  node.on('error', giveUp).on('exit', (code) => process.exit(code ?? 1));
}

/**
 * A checkout runs its TypeScript directly once that is newer than the compiled copy, which starts
 * faster.
 */
function hasEditedSources() {
  const sources = fileURLToPath(new URL('../src/', import.meta.url));
  if (!existsSync(sources)) {
    return false;
  }

  const compiled =
    statSync(new URL('../lib/cli/main.js', import.meta.url), { throwIfNoEntry: false })?.mtimeMs ??
    0;
  return readdirSync(sources, { recursive: true }).some(
    (name) => statSync(sources + name).mtimeMs > compiled,
  );
}

if (!isTooOld) {
  await import(hasEditedSources() ? '../src/cli/main.ts' : '../lib/cli/main.js');
} else if (process.env[RELAUNCHED]) {
  giveUp();
} else {
  relaunch();
}
