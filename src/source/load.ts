import { diagnostic, topOf, type Diagnostic, type Origin, type Position, type Report } from '../messages/diagnostic.ts';
import { byCodeUnit } from '../messages/wording.ts';
import { checkShape } from './check-shape.ts';
import type { SourceFiles } from './folder.ts';
import { kindOf, layoutOf, stemOf } from './layout.ts';
import { readExample } from './read-value.ts';
import type { JsonObject } from './schema-builder.ts';
import { emptySource, type ProjectSource, type SourceFile, type SourceKind } from './schemas.ts';
import { parseYaml, positionOf, type YamlFile } from './yaml-tree.ts';

const SOURCE_FORMAT = 1;

export interface LoadedSource {
  source: ProjectSource;
  diagnostics: Diagnostic[];
  /** Adds to `diagnostics`. */
  report: Report;
  locate: (origin: Origin) => Position;
}

function retypeExamples(source: ProjectSource, parsed: Map<string, YamlFile>): void {
  const textKeys = new Set(['id']);
  for (const { data } of source.property) {
    if (['integer', 'decimal', 'boolean', 'geojson_geometry'].includes(data.type ?? '')) continue;
    textKeys
      .add(data.id)
      .add(`${data.domain}:${data.id}`)
      .add(data.schema_org_equivalent?.replace(/.*[:/]/, '') ?? data.id);
  }
  for (const { file, data } of source.concept) {
    const root = parsed.get(file)?.root;
    const node = root?.kind === 'map' ? root.entries.get('examples')?.value : undefined;
    if (node?.kind === 'list')
      data.examples &&= data.examples.map((example, index) => {
        const item = node.items[index];
        return item ? (readExample(item, textKeys) as JsonObject) : example;
      });
  }
}

export function loadSource({ files, diagnostics: noticed }: SourceFiles): LoadedSource {
  const diagnostics = [...noticed];
  const parsed = new Map<string, YamlFile>();
  const locate = (origin: Origin): Position => {
    const yaml = parsed.get(origin.file);
    return yaml ? positionOf(yaml, origin) : topOf(origin.file);
  };
  const report: Report = (code, place, message, hint) =>
    void diagnostics.push(diagnostic(code, 'path' in place ? locate(place) : place, message, hint));

  const source = emptySource();
  const layout = layoutOf(files.keys());
  for (const [file, bytes] of [...files].sort(([a], [b]) => byCodeUnit(a, b))) {
    const kind = layout && kindOf(layout, file);
    if (!kind) continue;
    const mayBeEmpty: Report = (code, ...rest) =>
      code === 'empty-file' && kind === 'acknowledgements' ? undefined : report(code, ...rest);
    const yaml = parseYaml(file, bytes, mayBeEmpty);
    parsed.set(file, yaml);
    const data = checkShape(kind, yaml, report);
    if (data) (source[kind] as SourceFile<SourceKind>[]).push({ file, data });
    else if (kind !== 'acknowledgements')
      source.unreadableIds.push(/^id:\s*["']?([^\s"']+)/m.exec(yaml.text)?.[1] ?? stemOf(file));
  }
  const [settings, second] = source.settings;
  if (second)
    report('duplicate-id', topOf(second.file), `${settings?.file} holds the settings too`, 'keep one of the two files');
  if (settings && (settings.data.format ?? SOURCE_FORMAT) !== SOURCE_FORMAT)
    report(
      'wrong-value',
      { file: settings.file, path: ['format'] },
      `this Termpress reads format ${SOURCE_FORMAT}, not ${settings.data.format}`,
      'upgrade Termpress',
    );
  layout?.adapt(source);
  retypeExamples(source, parsed);
  return { source, diagnostics, report, locate };
}
