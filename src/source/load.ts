// Parses a project's files into one `ProjectSource`.
import {
  diagnostic,
  topOf,
  type Diagnostic,
  type Origin,
  type Position,
  type Report,
} from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { checkShape } from './check-shape.ts';
import { byCodeUnit } from './collections.ts';
import { retypeExamples } from './examples.ts';
import type { SourceFiles } from './folder.ts';
import { kindOf, layoutOf, stemOf } from './layout.ts';
import { emptySource, type ProjectSource, type SourceFile, type SourceKind } from './schemas.ts';
import { positionOf, type YamlFile } from './yaml-position.ts';
import { parseYaml } from './yaml-tree.ts';

const SOURCE_FORMAT = 1;

export interface LoadedSource {
  source: ProjectSource;
  diagnostics: Diagnostic[];
  /** Adds to `diagnostics`. */
  report: Report;
  locate: (origin: Origin) => Position;
}

function checkSettingsFile({ settings: [settings, second] }: ProjectSource, report: Report): void {
  if (!settings) {
    return;
  }
  if (second) {
    report('duplicate-id', topOf(second.file), message('settings.twice', { file: settings.file }));
  }

  const { format = SOURCE_FORMAT } = settings.data;
  if (format !== SOURCE_FORMAT) {
    const formats = { known: String(SOURCE_FORMAT), format: String(format) };
    report(
      'wrong-value',
      { file: settings.file, path: ['format'] },
      message('settings.newerFormat', formats),
    );
  }
}

/** The id that a file which could not be parsed most likely has. */
const likelyId = ({ text, file }: YamlFile): string =>
  /^id:\s*["']?([^\s"']+)/m.exec(text)?.[1] ?? stemOf(file);

export function loadSource({ files, diagnostics: noticed }: SourceFiles): LoadedSource {
  const diagnostics = [...noticed];
  const parsed = new Map<string, YamlFile>();
  const locate = (origin: Origin): Position => {
    const yaml = parsed.get(origin.file);
    return yaml ? positionOf(yaml, origin) : topOf(origin.file);
  };
  const report: Report = (code, place, wording, hint) => {
    const position = 'path' in place ? locate(place) : place;
    diagnostics.push(diagnostic(code, position, wording, hint));
  };

  const source = emptySource();
  const layout = layoutOf(files.keys());
  for (const [file, bytes] of [...files].sort(([a], [b]) => byCodeUnit(a, b))) {
    const kind = layout && kindOf(layout, file);
    if (!kind) {
      continue;
    }

    const yaml = parseYaml(file, bytes, report, { mayBeEmpty: kind === 'acknowledgements' });
    parsed.set(file, yaml);

    const data = checkShape(kind, yaml, report);
    if (data) {
      (source[kind] as SourceFile<SourceKind>[]).push({ file, data });
    } else if (kind !== 'acknowledgements') {
      source.unreadableIds.push(likelyId(yaml));
    }
  }

  checkSettingsFile(source, report);
  layout?.adapt(source);
  retypeExamples(source, parsed);
  return { source, diagnostics, report, locate };
}
