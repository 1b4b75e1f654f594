// termpress build
import type { Command } from 'commander';
import { hasErrors } from '../messages/diagnostic.ts';
import { english, message } from '../messages/message.ts';
import { joined } from '../messages/wording.ts';
import { optimiseOnlyHotCode } from '../site/hot-code.ts';
import { onInterrupt, pluginOption, withExample } from './options.ts';
import { loadPlugins } from './plugins.ts';
import { countsText, printDiagnostics, progress } from './print.ts';
import { keepYoungSpaceSmall } from './v8-flags.ts';

interface Flags {
  out: string;
  baseUri?: string;
  site: boolean;
  timings?: boolean;
  plugin?: string[];
}

async function runBuild(project: string, flags: Flags): Promise<void> {
  const { out, site } = flags;
  const interruption = new AbortController();
  onInterrupt(() => interruption.abort());

  function onStage(stage: string): void {
    if (flags.timings) {
      console.error(`${stage}: ${Math.round(performance.now())} ms`);
    } else {
      progress(english('cli.stageDone', { stage }));
    }
  }

  const { build } = await import('../pipeline/build.ts');
  const plugins = await loadPlugins(flags.plugin);
  keepYoungSpaceSmall();
  optimiseOnlyHotCode();
  const result = await build(project, { ...flags, plugins, onStage, signal: interruption.signal });
  progress();
  printDiagnostics(result.diagnostics, process.stderr, project);

  if (hasErrors(result.diagnostics)) {
    console.error(english('cli.unchanged', { counts: countsText(result.diagnostics), out }));
    process.exitCode = 1;
    return;
  }

  const artifacts = message('count.artifacts', { count: result.artifacts });
  const pages = message('count.pages', { count: result.pages });
  console.log(
    english('cli.built', {
      written: site ? joined([artifacts, pages], 'list.and') : artifacts,
      out,
    }),
  );
}

export function addBuild(program: Command): void {
  withExample(
    program.command('build'),
    'build my-terms --out site --base-uri https://example.github.io/terms/',
  )
    .description('write every artifact, and the site')
    .argument('[dir]', "the project's folder, or a LinkML schema", '.')
    .option('--out <dir>', 'the output folder', 'dist')
    .option('--base-uri <url>', 'replace base_uri for this build')
    .option('--no-site', 'write the artifacts alone')
    .option('--timings', 'print the time at which each stage ends')
    .addOption(pluginOption())
    .action(runBuild);
}
