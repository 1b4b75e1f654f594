// Times how soon `dev` serves a saved edit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** The time from saving a definition until the server answers with the page that has it. */
export async function measureEdits(
  command: string,
  project: string,
  count: number,
): Promise<{ seconds: number }[]> {
  const server = spawn(process.execPath, [command, 'dev', project, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });

  try {
    const [announcement] = (await once(server.stdout, 'data')) as [Buffer];
    const shows = async (text: string): Promise<boolean> =>
      (
        await (await fetch(`${/http:\S+/.exec(announcement.toString())?.[0]}Person/`)).text()
      ).includes(text);

    await shows('');
    const file = join(project, 'concepts/person.yaml');
    const original = readFileSync(file, 'utf8');
    const edits = [];
    for (let edit = 0; edit < count; edit++) {
      await pause(2000);
      const start = performance.now();
      writeFileSync(file, original.replace('en: Person', `en: Edit${edit}`));
      for (let tries = 0; !(await shows(`Edit${edit}`)); tries++) {
        if (tries > 300) {
          throw new Error('the edit never showed');
        }

        await pause(40);
      }

      edits.push({ seconds: (performance.now() - start) / 1000 });
    }

    return edits;
  } finally {
    server.kill();
  }
}
