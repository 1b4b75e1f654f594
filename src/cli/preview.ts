// termpress preview
import type { Command } from 'commander';
import { announce, portOption, withExample } from './options.ts';

export function addPreview(program: Command): void {
  withExample(program.command('preview'), 'preview --out site')
    .description('serve a build, with media types and content negotiation')
    .option('--out <dir>', 'the folder of the build', 'dist')
    .addOption(portOption())
    .action(async ({ out, port }: { out: string; port: number }) => {
      const { preview } = await import('../pipeline/preview.ts');
      announce(await preview(out, port));
    });
}
