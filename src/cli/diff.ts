// termpress diff
import type { Command } from 'commander';
import { formatOption, pluginOption, projectOption, withExample } from './options.ts';
import { loadPlugins } from './plugins.ts';
import { printable, printAnnotations, printJson } from './print.ts';

export function addDiff(program: Command): void {
  withExample(program.command('diff'), 'diff origin/main --format markdown')
    .description('say what changed between two folders, git refs or releases, and what it breaks')
    .argument('<old>', 'a folder, a LinkML file, a git ref or a release')
    .argument(
      '[new]',
      'a folder, a LinkML file, a git ref or a release; by default the working tree',
    )
    .addOption(projectOption())
    .addOption(pluginOption())
    .addOption(formatOption('text', 'json', 'markdown', 'github'))
    .action(
      async (
        old: string,
        next: string | undefined,
        { project, format, plugin }: { project: string; format: string; plugin?: string[] },
      ) => {
        const { diff } = await import('../changes/diff.ts');
        const { isOnDisk } = await import('../changes/sides/sides.ts');
        const review = await import('../changes/review.ts');
        const { reviewMarkdown } = await import('../changes/review-summary.ts');
        const result = diff(old, next, { project, plugins: await loadPlugins(plugin) });
        process.exitCode = result.changes.some(({ blocking }) => blocking) ? 1 : 0;
        if (format === 'json') {
          printJson(result);
        } else if (format === 'github') {
          printAnnotations(
            review.reviewDiagnostics(result),
            next && isOnDisk(next) ? next : project,
          );
        } else {
          process.stdout.write(
            printable(format === 'markdown' ? reviewMarkdown(result) : review.reviewText(result)),
          );
        }
      },
    );
}
