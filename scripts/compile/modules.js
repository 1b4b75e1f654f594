// Writes one JavaScript file for each source file, with its declarations.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The compiler rewrites imports, but not the paths in components, declarations or `new URL()`. */
function pointPathsAtJavaScript() {
  for (const name of readdirSync('lib', { recursive: true })) {
    const path = join('lib', name);
    if (statSync(path).isFile()) {
      const text = readFileSync(path, 'utf8');
      writeFileSync(path, text.replace(/(['"]\.\.?\/[\w./-]+)\.ts(['"])/g, '$1.js$2'));
    }
  }
}

export function compileModules() {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
  cpSync('src/site', 'lib/site', { recursive: true, filter: (path) => !path.endsWith('.ts') });
  pointPathsAtJavaScript();
}
