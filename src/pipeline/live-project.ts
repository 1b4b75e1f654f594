// A project as it is on disk now, for the live preview. Its artifacts are made when they are asked
// for.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import type { Content, Emitter } from '../emit/emitter.ts';
import { manifest, manifestEntry } from '../emit/manifest.ts';
import { guardPlugins, PluginFault } from '../emit/plugins.ts';
import { diagnostic, topOf, type Diagnostic } from '../messages/diagnostic.ts';
import { messageOf } from '../messages/refusal.ts';
import type { ManifestEntry } from '../model/history.ts';
import { inReadingOrder } from '../model/project.ts';
import { SITE_FILES } from '../model/urls.ts';
import { checkerFiles } from '../site/checker-source.ts';
import { searchFiles } from '../site/search/search-files.ts';
import type { Site } from '../site/site.ts';
import { folderOfProject } from '../source/folder.ts';
import { isLitter, LAYOUTS, PUBLIC_FOLDER } from '../source/layout.ts';
import { RELEASES_FOLDER } from '../source/release-files.ts';
import { ArchiveWriter } from './archives.ts';
import { checkWithFormats, readInputs } from './check.ts';
import { contentType } from './http.ts';
import { isInside } from './output-folder.ts';
import { planOutput, type Plan } from './plan.ts';
import { frozenFiles, publicFiles } from './published.ts';

const WATCHED_FOLDERS = [
  ...LAYOUTS.flatMap(({ folders }) => folders),
  PUBLIC_FOLDER,
  RELEASES_FOLDER,
];
const SETTLE_MS = 30;
/** Checking examples holds the process up, so it waits until the edited page has been served. */
const SLOW_CHECKS_AFTER_MS = 1500;

export class LiveProject {
  diagnostics: Diagnostic[] = [];
  readonly #folder: string;
  readonly #plugins: Emitter[];
  #plan: Plan;
  #search: Promise<Map<string, Uint8Array>> | undefined;
  #watcher: FSWatcher | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(folder: string, plugins?: readonly Emitter[]) {
    this.#folder = resolve(folder);
    this.#plugins = guardPlugins(plugins);
    this.#plan = this.#read();
  }

  get site(): Site {
    return this.#plan.site;
  }

  #read(): Plan {
    const inputs = readInputs(this.#folder);
    this.#search = undefined;
    try {
      return planOutput(inputs, this.#folder, this.#plugins);
    } catch (error) {
      if (!(error instanceof PluginFault)) {
        throw error;
      }

      inputs.report('bad-plugin', topOf(inputs.model.settings.origin.file), error.reason);
      return planOutput(inputs, this.#folder, []);
    } finally {
      this.diagnostics = inReadingOrder(inputs.diagnostics);
    }
  }

  /** Makes every file, which the manifest and the archives need. */
  async #everything(): Promise<{ entry: ManifestEntry; bytes: Content }[]> {
    const { artifacts, releases, archives } = this.#plan;
    const rendered = artifacts.map(async (artifact) => {
      const bytes = await artifact.render();
      return { entry: manifestEntry(artifact, bytes), bytes };
    });
    const files = [...(await Promise.all(rendered)), ...frozenFiles(releases)];
    const zips = archives.map((archive) => {
      const writer = new ArchiveWriter(archive);
      files.forEach(({ entry, bytes }) => writer.offer(entry, bytes));
      return writer.finish();
    });
    return [...files, ...zips];
  }

  /** What a build would have at a path, unless that is a page. */
  async file(path: string): Promise<{ content: Content; mediaType?: string } | undefined> {
    const { model, artifacts, releases, archives } = this.#plan;
    const checkerFile = checkerFiles(model, releases).get(path);
    if (checkerFile) {
      return { content: checkerFile() };
    }
    if (path === SITE_FILES.manifest) {
      return {
        content: manifest(
          model,
          (await this.#everything()).map(({ entry }) => entry),
        ),
      };
    }
    if (archives.some((archive) => archive.path === path)) {
      const archive = (await this.#everything()).find(({ entry }) => entry.path === path);
      return archive && { content: archive.bytes };
    }
    if (path.startsWith(SITE_FILES.search)) {
      this.#search ??= searchFiles(this.site);
      const content = (await this.#search).get(path);
      return content && { content };
    }

    const ownPath = path.replace(/\/$/, '/index.html');
    const own = publicFiles(this.#folder, () => undefined).get(ownPath);
    if (own) {
      return { content: readFileSync(own), mediaType: contentType(ownPath) };
    }

    const artifact = artifacts.find((candidate) => candidate.path === path);
    if (artifact) {
      return { content: await artifact.render(), mediaType: artifact.mediaType };
    }

    const frozen = frozenFiles(releases).find(({ entry }) => entry.path === path);
    return frozen && { content: frozen.bytes, mediaType: frozen.entry.media_type };
  }

  /**
   * The files of a LinkML schema or a base, which can be anywhere, and those looked for in vain.
   */
  get #sourcePaths(): string[] {
    const { model, paths } = this.#plan;
    const settings = model.source.settings[0]?.data;
    return (settings?.linkml ?? settings?.extends) === undefined
      ? []
      : paths.map((path) => resolve(folderOfProject(this.#folder), path));
  }

  #isWatched(path: string): boolean {
    const isInFolder = WATCHED_FOLDERS.some((name) => isInside(path, join(this.#folder, name)));
    const isSettings = dirname(path) === this.#folder && /\.ya?ml$/i.test(path);
    const leadsToSource = this.#sourcePaths.some(
      (source) =>
        isInside(source, path) || (dirname(source) === dirname(path) && /\.ya?ml$/i.test(path)),
    );
    return (
      path === this.#folder ||
      leadsToSource ||
      ((isInFolder || isSettings) && !isLitter(basename(path)))
    );
  }

  #after(milliseconds: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, milliseconds);
  }

  async #checkWithFormats(onChange: () => void): Promise<void> {
    const plan = this.#plan;
    await checkWithFormats(plan);
    if (plan !== this.#plan || plan.diagnostics.length <= this.diagnostics.length) {
      return;
    }

    this.diagnostics = inReadingOrder(plan.diagnostics);
    onChange();
  }

  #reload(onChange: () => void): void {
    try {
      this.#plan = this.#read();
      this.#after(SLOW_CHECKS_AFTER_MS, () => void this.#checkWithFormats(onChange));
    } catch (error) {
      this.diagnostics = [
        diagnostic(
          'unreadable-file',
          topOf(this.#plan.model.settings.origin.file),
          messageOf(error),
        ),
      ];
    }

    onChange();
  }

  /** Calls `onChange` after each saved edit. It resolves once edits are being noticed. */
  async watch(onChange: () => void): Promise<void> {
    const outside = WATCHED_FOLDERS.filter((name) => name.startsWith('..')).map((name) =>
      join(this.#folder, name),
    );
    const roots = new Set([
      folderOfProject(this.#folder),
      ...outside,
      ...this.#sourcePaths.map((path) => dirname(path)),
    ]);
    const watcher = watch([...roots].filter(existsSync), {
      ignoreInitial: true,
      ignored: (path) => !this.#isWatched(path),
    });

    this.#watcher = watcher;

    // `raw` also tells of a second save within a few milliseconds, which chokidar leaves out of
    // `all`.
    const reloadSoon = (): void => this.#after(SETTLE_MS, () => this.#reload(onChange));
    watcher.on('all', reloadSoon).on('error', reloadSoon);
    watcher.on(
      'raw',
      (_event, name) => /\.(ya?ml|mdx?)$/i.test(name) && !isLitter(basename(name)) && reloadSoon(),
    );

    await new Promise<void>((ready) => watcher.once('ready', ready));
    this.#after(SLOW_CHECKS_AFTER_MS, () => void this.#checkWithFormats(onChange));
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#watcher?.close();
  }
}
