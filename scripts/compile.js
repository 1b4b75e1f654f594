// Compiles src/ to lib/ for the package: Node does not run TypeScript from node_modules.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

rmSync('lib', { recursive: true, force: true });
execFileSync(
  process.execPath,
  [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'],
  { stdio: 'inherit' },
);
cpSync('src/site', 'lib/site', { recursive: true, filter: (path) => !path.endsWith('.ts') });

// The compiler rewrites imports, but not the paths in Astro components, in declarations or in `new
// URL()`.
for (const name of readdirSync('lib', { recursive: true })) {
  const path = join('lib', name);
  if (statSync(path).isFile()) {
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(/(['"]\.\.?\/[\w./-]+)\.ts(['"])/g, '$1.js$2'),
    );
  }
}
