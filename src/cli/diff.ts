// termpress diff
import type { Command } from 'commander';
import { formatOption, projectOption, withExample } from './options.ts';
import { printable, printAnnotations, printJson } from './print.ts';

export function addDiff(program: Command): void {
  withExample(program.command('diff'), 'diff origin/main --format markdown')
    .description('say what changed between two folders or git refs, and what it breaks')
    .argument('<old>', 'a folder, a LinkML file or a git ref')
    .argument('[new]', 'a folder, a LinkML file or a git ref; by default the working tree')
    .addOption(projectOption())
    .addOption(formatOption('text', 'json', 'markdown', 'github'))
    .action(
      async (
        old: string,
        next: string | undefined,
        { project, format }: { project: string; format: string },
      ) => {
        const { diff, isOnDisk } = await import('../changes/diff.ts');
        const review = await import('../changes/review.ts');
        const result = diff(old, next, { project });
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
            printable(
              format === 'markdown' ? review.reviewMarkdown(result) : review.reviewText(result),
            ),
          );
        }
      },
    );
}
