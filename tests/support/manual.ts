// Follows a page of the manual as a reader would, and holds each command to the output shown.
//
// A block with `file=PATH` is saved there, or applied to that file if it is a diff. A `console`
// block is run. A command must succeed unless it ends in `# exit code N`, and one that ends in
// `# stop it with Ctrl+C` must serve a page. In its output, `…` stands for any text.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { BIN, git, read, ROOT, tempFolder, USER_ENV, write } from './projects.ts';

const COMMITTER = {
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.org',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.org',
};

/** The tutorial tells readers to pass over this line. */
const OLD_NODE_NOTICE = /^termpress: Node 20\..*\n/gm;

export const blocksIn = (markdown) =>
  [...markdown.matchAll(/^```(.*)\n([^]*?)^```/gm)].map(([, info, text]) => ({ info, text }));

/** As a page shows it: the default port, and no marks or spaces that cannot be seen. */
const asShown = (output) =>
  output
    .replace(OLD_NODE_NOTICE, '')
    .replace(/\r|\uFEFF/g, '')
    .replace(/ +$/gm, '')
    .replace(/127\.0\.0\.1:\d+/, '127.0.0.1:4321');

function expectOutput(command, output, shown) {
  const pattern = new RegExp(`^${shown.split('…').map(RegExp.escape).join('[^]*')}$`);
  if (!pattern.test(asShown(output))) {
    expect(asShown(output), command).toBe(shown);
  }
}

function patched(text, diff) {
  const without = (sign) =>
    diff.replace(new RegExp(`^[${sign}].*\n`, 'gm'), '').replace(/^./gm, '');

  expect(text).toContain(without('+'));
  return text.replace(without('+'), () => without('-'));
}

/** A shell that remembers its folder and its aliases from one command to the next. */
class Terminal {
  cwd = tempFolder();
  #aliases = [];
  #folderNote = join(tempFolder(), 'cwd');
  #env;

  constructor(env) {
    this.#env = { ...env, ...COMMITTER, FOLDER_NOTE: this.#folderNote };
  }

  #start(command) {
    const script = ['shopt -s expand_aliases', 'exec 2>&1', ...this.#aliases, command].join('\n');
    const child = spawn('bash', ['-c', script], { cwd: this.cwd, env: this.#env, detached: true });
    let output = '';
    child.stdout.setEncoding('utf8').on('data', (chunk) => (output += chunk));
    return { child, ended: once(child, 'close'), printed: () => output };
  }

  async #serve(command, shown) {
    const { child, ended, printed } = this.#start(`${command} --port 0`);
    try {
      const address = await vi.waitUntil(() => /http\S+(?=\n)/.exec(printed())?.[0], 120_000);
      expectOutput(command, printed(), shown);
      const page = await fetch(address);
      expect([page.status, await page.text()]).toEqual([200, expect.stringContaining('<h1')]);
    } finally {
      process.kill(-child.pid, 'SIGINT');
      await ended;
    }
  }

  async run(line, shown = '') {
    const [command, remark = ''] = line.split(' # ');
    if (remark.includes('Ctrl+C')) {
      return this.#serve(command, shown);
    }

    const { ended, printed } = this.#start(
      `${command}\nstatus=$?; printf %s "$PWD" > "$FOLDER_NOTE"; exit $status`,
    );
    const [status] = await ended;
    expectOutput(command, printed(), shown);
    expect(status, `${command}\n${printed()}`).toBe(Number(/\d/.exec(remark)?.[0] ?? 0));

    this.cwd = read(this.#folderNote);
    if (command.startsWith('alias ')) {
      this.#aliases.push(command);
    }
  }
}

/**
 * With an `address` to install from, the blocks that are marked `install` are run too. Without
 * one, `termpress` is this checkout. Gives the last folder, and the repository that was pushed to.
 */
export async function follow(page, { address, env = USER_ENV } = {}) {
  const markdown = read(ROOT, page);
  const terminal = new Terminal(env);
  const remote = tempFolder();
  git(remote, 'init', '--quiet', '--bare');
  if (!address) {
    await terminal.run(`alias termpress='"${process.execPath}" "${BIN}"'`);
  }

  let commands = 0;
  for (const { info, text } of blocksIn(markdown)) {
    const file = /file=(\S+)/.exec(info)?.[1];
    if (file) {
      // A reader does not see the block's own heading.
      expect(markdown).toContain(`\`${file}\``);
      const content = info.startsWith('diff') ? patched(read(terminal.cwd, file), text) : text;
      write(terminal.cwd, { [file]: content });
    }

    const isRun = info === 'console' || (info === 'console install' && address);
    for (const [, line, shown] of isRun ? text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm) : []) {
      const filledIn = line
        .replace('<address>', `'${address}'`)
        .replace('<your repository>', `'${remote}'`);

      await terminal.run(filledIn, shown);
      commands++;
    }
  }

  expect(commands).toBeGreaterThan(0);
  return { folder: terminal.cwd, remote };
}
