// Joins the modules that Node starts from, and all that they import, into a few files. Node spends
// about a millisecond on finding and linking each module, and a command loads hundreds.
import { writeFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { build } from 'vite';

const BUNDLE = 'lib/bundle';

/** They share one bundle, so that a plugin's `Refusal` is the command's too. */
const ENTRY_POINTS = {
  cli: 'lib/cli/main.js',
  index: 'lib/index.js',
  'artifact-thread': 'lib/pipeline/artifact-thread.js',
};

const wayTo = (path, folder) => `./${relative(folder, path).replaceAll('\\', '/')}`;

/** A module finds other files by its own address, so it keeps the one that it had. */
const keepAddresses = {
  name: 'keep-addresses',
  transform: (code, path) =>
    code.replaceAll('import.meta.url', `new URL('${wayTo(path, BUNDLE)}', import.meta.url).href`),
};

const isPackage = (id) => !id.startsWith('.') && !isAbsolute(id);

export async function bundleEntryPoints() {
  const input = Object.fromEntries(
    Object.entries(ENTRY_POINTS).map(([name, path]) => [name, resolve(path)]),
  );

  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    plugins: [keepAddresses],
    build: {
      ssr: true,
      outDir: BUNDLE,
      assetsDir: '',
      target: 'esnext',
      rolldownOptions: { input, external: isPackage },
    },
  });

  for (const [name, path] of Object.entries(ENTRY_POINTS)) {
    writeFileSync(path, `export * from '${wayTo(`${BUNDLE}/${name}.js`, dirname(path))}';\n`);
  }
}
