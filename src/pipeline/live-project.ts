import { existsSync, readdirSync, readFileSync, watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { artifactsOf } from '../emit/artifacts.ts';
import type { Artifact, Content } from '../emit/json-text.ts';
import { manifest, manifestEntry } from '../emit/manifest.ts';
import { diagnostic, hasErrors, messageOf, topOf, type Diagnostic } from '../messages/diagnostic.ts';
import { inReadingOrder } from '../model/project.ts';
import { SITE_FILES } from '../model/urls.ts';
import { checkerSource } from '../site/hosting.ts';
import { searchFiles } from '../site/search-index.ts';
import { createSite, downloadOf, type Site } from '../site/site.ts';
import { isLitter, LAYOUTS } from '../source/layout.ts';
import { checkExamplesOf, readInputs, type Inputs } from './check.ts';
import { frozenFiles, PUBLIC_FOLDER, publicFiles } from './published.ts';

const WATCHED = new Set([...LAYOUTS.flatMap(({ folders }) => folders), PUBLIC_FOLDER, 'releases']);
const SETTLE_MS = 30;
/** Checking examples holds the process up, so it waits until the edited page has been served. */
const EXAMPLES_AFTER_MS = 1500;

/** A project as it is on disk now. Its artifacts are made when they are asked for. */
export class LiveProject {
  site!: Site;
  diagnostics: Diagnostic[] = [];
  readonly #folder: string;
  #inputs: Inputs;
  #artifacts = new Map<string, Artifact>();
  #search: Promise<Map<string, Uint8Array>> | undefined;
  #watchers: FSWatcher[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(folder: string) {
    this.#folder = folder;
    this.#inputs = this.#adopt(readInputs(folder));
  }

  #adopt(inputs: Inputs): Inputs {
    const artifacts = hasErrors(inputs.diagnostics) ? [] : artifactsOf(inputs.model);
    this.#artifacts = new Map(artifacts.map((artifact) => [artifact.path, artifact]));
    this.#search = undefined;
    this.site = createSite(inputs.model, inputs.guides, inputs.releases, artifacts.map(downloadOf));
    this.diagnostics = inReadingOrder(inputs.diagnostics);
    return inputs;
  }

  async file(path: string): Promise<Content | undefined> {
    const { model, releases } = this.#inputs;
    if (path === SITE_FILES.checkerSource) return checkerSource(model);
    if (path.startsWith(SITE_FILES.search)) return (await (this.#search ??= searchFiles(this.site))).get(path);
    if (path === SITE_FILES.manifest) {
      const entries = await Promise.all(
        [...this.#artifacts.values()].map(async (artifact) => manifestEntry(artifact, await artifact.render())),
      );
      return manifest(model, [...entries, ...frozenFiles(releases).map(({ entry }) => entry)]);
    }
    const own = publicFiles(this.#folder, () => undefined).get(path);
    return own
      ? readFileSync(own)
      : (this.#artifacts.get(path)?.render() ?? frozenFiles(releases).find(({ entry }) => entry.path === path)?.bytes);
  }

  watch(onChange: () => void): void {
    const checkExamples = async (): Promise<void> => {
      const inputs = this.#inputs;
      await checkExamplesOf(inputs);
      if (inputs !== this.#inputs || inputs.diagnostics.length <= this.diagnostics.length) return;
      this.diagnostics = inReadingOrder(inputs.diagnostics);
      onChange();
    };
    const arm = (): void => {
      this.close();
      const changed = (_event: string, name: string | null): void => {
        if (name && isLitter(name.replace(/.*[/\\]/, ''))) return;
        clearTimeout(this.#timer);
        this.#timer = setTimeout(reload, SETTLE_MS);
      };
      // Folders are watched, not files: an editor that saves by renaming would end a file's watch.
      const folders = [...WATCHED].flatMap((name) => foldersUnder(join(this.#folder, name)));
      this.#watchers = [
        watch(
          this.#folder,
          (event, name) => (WATCHED.has(name ?? '') || /\.ya?ml$/i.test(name ?? '')) && changed(event, name),
        ),
        ...folders.map((path) => watch(path, changed)),
      ].map((watcher) => watcher.on('error', () => changed('error', null)));
      this.#timer = setTimeout(() => void checkExamples(), EXAMPLES_AFTER_MS);
    };
    const reload = (): void => {
      try {
        arm();
        this.#inputs = this.#adopt(readInputs(this.#folder));
      } catch (error) {
        this.diagnostics = [
          diagnostic('unreadable-file', topOf(this.#inputs.model.settings.origin.file), messageOf(error)),
        ];
      }
      onChange();
    };
    arm();
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers) watcher.close();
  }
}

function foldersUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return [
    folder,
    ...readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? foldersUnder(join(folder, entry.name)) : [],
    ),
  ];
}
