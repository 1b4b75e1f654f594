// termpress init
import type { Command } from 'commander';
import { english, message } from '../messages/message.ts';
import type { InitOptions } from '../pipeline/init.ts';
import { withExample } from './options.ts';

/** The command that is printed must work when it is pasted. */
const forShell = (path: string): string =>
  /^[\w./:@+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;

export function addInit(program: Command): void {
  withExample(program.command('init'), 'init my-terms')
    .description('write a small working project; overwrites nothing')
    .argument('<dir>', 'its folder')
    .option('--extends <path>', 'build on the standard in this folder, package or source.json')
    .action(async (folder: string, options: InitOptions) => {
      const { init } = await import('../pipeline/init.ts');
      const { written, kept } = init(folder, options);
      for (const path of kept) {
        console.log(english('cli.kept', { path }));
      }

      console.log(
        english('cli.initialised', {
          files: message('count.files', { count: written.length }),
          folder: forShell(folder),
        }),
      );
    });
}
