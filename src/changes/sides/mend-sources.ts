// Makes an old side with errors fit for comparing. What is wrong in it was never published, so
// there it is taken to say what the new side says.
import { type Document, isMap, isNode, isSeq } from 'yaml';
import { hasErrors, type Diagnostic, type Step } from '../../messages/diagnostic.ts';
import { termsOf, type Model } from '../../model/model.ts';
import { inReadingOrder, projectFrom, type Project } from '../../model/project.ts';
import { groupBy } from '../../source/collections.ts';
import { decodeUnicode } from '../../source/encoding.ts';
import type { SourceFiles, SourceTree } from '../../source/folder.ts';
import { editable } from '../../source/yaml-edit.ts';

const ROUNDS_IN_PLACE = 6;
const ROUNDS_AT_MOST = 12;

/** A side's sources, and the project that they give. */
export interface LoadedSide {
  sources: SourceFiles;
  project: Project;
}

function bytesAt({ files, tree }: SourceFiles, path: string): Uint8Array | undefined {
  const read = files.get(path) ?? tree?.read(path);
  return read instanceof Uint8Array ? read : undefined;
}

function textOf(bytes: Uint8Array | undefined): string {
  const decoded = decodeUnicode(bytes ?? new Uint8Array());
  return ('text' in decoded ? decoded.text : decoded.readable).replace(/\r\n?/g, '\n');
}

/** The keys that lead to what stands at an offset. */
function pathAt(node: unknown, offset: number): Step[] {
  const holds = (part: unknown): boolean =>
    isNode(part) && !!part.range && part.range[0] <= offset && offset < part.range[1];
  const pair = isMap(node)
    ? node.items.find(({ key, value }) => holds(key) || holds(value))
    : undefined;
  if (pair) {
    return [String(pair.key), ...pathAt(pair.value, offset)];
  }

  const index = isSeq(node) ? node.items.findIndex(holds) : -1;
  return isSeq(node) && index >= 0 ? [index, ...pathAt(node.items[index], offset)] : [];
}

function pathOf({ line, column, code }: Diagnostic, text: string, document: Document): Step[] {
  const offset = text
    .split('\n', line - 1)
    .reduce((sum, { length }) => sum + length + 1, column - 1);
  const path = pathAt(document.contents, offset);
  // A missing key may be reported at the first key of the mapping that lacks it.
  return code === 'missing-key' && !isMap(document.getIn(path)) ? path.slice(0, -1) : path;
}

/** The new side's file for a term that the old side names and lacks. */
function fileOfMissingTerm(name: unknown, old: SourceFiles, next: Model): string | undefined {
  const wanted = String(name).replace(/^concept:/, '');
  return termsOf(next).find(
    ({ id, key, origin }) => [id, key].includes(wanted) && !bytesAt(old, origin.file),
  )?.origin.file;
}

class Mender {
  readonly #old: SourceFiles;
  readonly #next: LoadedSide;
  /** A file without bytes is left out. */
  readonly #replaced = new Map<string, Uint8Array | undefined>();

  constructor(old: SourceFiles, next: LoadedSide) {
    this.#old = old;
    this.#next = next;
  }

  get sources(): SourceFiles {
    const { files, tree } = this.#old;
    const kept = [...new Map([...files, ...this.#replaced])].flatMap(([path, bytes]) =>
      bytes ? [[path, bytes] as const] : [],
    );
    const read = (path: string): ReturnType<SourceTree['read']> =>
      this.#replaced.has(path) ? this.#replaced.get(path) : tree?.read(path);
    return { ...this.#old, diagnostics: [], files: new Map(kept), tree: tree && { ...tree, read } };
  }

  borrow(file: string): void {
    this.#replaced.set(file, bytesAt(this.#next.sources, file));
  }

  /** Takes the value at the place of each error from the new side, or else drops it. */
  mend(file: string, errors: Diagnostic[]): void {
    const text = textOf(bytesAt(this.sources, file));
    const document = editable(text);
    const model = editable(textOf(bytesAt(this.#next.sources, file)));
    const paths = errors.map((error) => pathOf(error, text, document));
    if (document.errors.length > 0 || paths.some(({ length }) => length === 0)) {
      this.borrow(file);
      return;
    }

    // From the end, so that dropping an item moves none that is still to be mended.
    for (const path of new Map(
      paths.toReversed().map((steps) => [steps.join('\n'), steps]),
    ).values()) {
      const given = document.getIn(path);
      const missing = fileOfMissingTerm(given, this.sources, this.#next.project.model);
      if (missing) {
        this.borrow(missing);
      } else if (model.hasIn(path) && String(model.getIn(path)) !== String(given)) {
        document.setIn(path, model.getIn(path, true));
      } else if (document.hasIn(path)) {
        document.deleteIn(path);
      }
    }

    try {
      this.#replaced.set(file, Buffer.from(document.toString()));
    } catch {
      // An alias has lost its anchor.
      this.borrow(file);
    }
  }
}

const errorsIn = ({ diagnostics }: Project): Diagnostic[] =>
  inReadingOrder(diagnostics).filter(({ severity }) => severity === 'error');

/** Also gives the errors that the old side had. `unreadable` are paths that it could not follow. */
export function mendedProject(
  old: SourceFiles,
  unreadable: string[],
  next: LoadedSide,
): { project: Project; errors: Diagnostic[] } {
  const mender = new Mender(old, next);
  for (const file of next.project.paths) {
    if (unreadable.some((path) => file === path || file.startsWith(`${path}/`))) {
      mender.borrow(file);
    }
  }

  let project = projectFrom({ ...mender.sources, diagnostics: old.diagnostics });
  const errors = errorsIn(project);
  for (let round = 0; round < ROUNDS_AT_MOST && hasErrors(project.diagnostics); round++) {
    for (const [file, inFile] of groupBy(errorsIn(project), (error) => error.file)) {
      if (round < ROUNDS_IN_PLACE) {
        mender.mend(file, inFile);
      } else {
        mender.borrow(file);
      }
    }

    project = projectFrom(mender.sources);
  }

  return { project, errors };
}
