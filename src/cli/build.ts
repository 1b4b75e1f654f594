import type { Command } from 'commander';
import { hasErrors } from '../messages/diagnostic.ts';
import { counted } from '../messages/wording.ts';
import { onInterrupt, withExample } from './options.ts';
import { printDiagnostics, progress, tallyOf } from './print.ts';

export function addBuild(program: Command): void {
  withExample(program.command('build'), 'build my-terms --out site --base-uri https://example.github.io/terms/')
    .description('write every artifact, and the site')
    .argument('[dir]', "the project's folder", '.')
    .option('--out <dir>', 'the output folder', 'dist')
    .option('--base-uri <url>', 'replace base_uri for this build')
    .option('--no-site', 'write the artifacts alone')
    .option('--timings', 'print the time at which each stage ends')
    .action(async (project: string, flags: { out: string; baseUri?: string; site: boolean; timings?: boolean }) => {
      const interruption = new AbortController();
      onInterrupt(() => interruption.abort());
      const onStage = (stage: string): void =>
        flags.timings ? console.error(`${stage}: ${Math.round(performance.now())} ms`) : progress(`Done: ${stage}`);
      const { diagnostics, artifacts, pages } = await (
        await import('../pipeline/build.ts')
      ).build(project, { ...flags, onStage, signal: interruption.signal });
      progress();
      printDiagnostics(diagnostics, process.stderr, project);
      process.exitCode = Number(hasErrors(diagnostics));
      if (hasErrors(diagnostics)) console.error(`${tallyOf(diagnostics)}. ${flags.out} is unchanged.`);
      else
        console.log(
          `Wrote ${counted(artifacts, 'artifact')}${flags.site ? ` and ${counted(pages, 'page')}` : ''} to ${flags.out}.`,
        );
    });
}
