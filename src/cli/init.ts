import type { Command } from 'commander';
import { counted } from '../messages/wording.ts';
import { withExample } from './options.ts';

export function addInit(program: Command): void {
  withExample(program.command('init'), 'init my-terms')
    .description('write a small working project; overwrites nothing')
    .argument('<dir>', 'its folder')
    .action(async (folder: string) => {
      const { written, kept } = (await import('../pipeline/init.ts')).init(folder);
      for (const path of kept) console.log(`Kept ${path}, which was already there.`);
      console.log(`Wrote ${counted(written.length, 'file')} to ${folder}. See it with: termpress dev ${folder}`);
    });
}
