// The library: everything that the package exports.
export { diff, type Diff, type ReportedChange } from './changes/diff.ts';
export { migrationFrom } from './changes/migration/stored-migration.ts';
export type { EmittedFile, Emitter, PublishedName } from './emit/emitter.ts';
export { importData, type ImportOptions, type ImportResult } from './import/import-file.ts';
export type { Diagnostic } from './messages/diagnostic.ts';
export { Refusal } from './messages/refusal.ts';

export type {
  Code,
  Concept,
  Credential,
  Model,
  Property,
  Term,
  Vocabulary,
} from './model/model.ts';

export type { Field } from './model/field-types.ts';
export { loadModel, type LoadOptions } from './model/project.ts';
export { build, type BuildOptions, type BuildResult } from './pipeline/build.ts';
export { check } from './pipeline/check.ts';
export { init, type InitOptions } from './pipeline/init.ts';
export { release } from './pipeline/release.ts';
export type { Finding } from './records/check/findings.ts';
export { convertData } from './records/convert-in-node.ts';
export type { Conversion, ConvertOptions } from './records/convert.ts';
export type { DataMap } from './records/map/data-map.ts';
export { readMap } from './records/map/read-map.ts';
export { draftMap, type MapDraft } from './records/map/draft/draft-map.ts';
export { annotateData } from './records/write/annotate.ts';
export type { Migration } from './records/migration.ts';
export type { WordedProblem as Problem } from './records/problem.ts';
export { dataFromBlob, type DataFile } from './records/read/data-file.ts';
export { dataFromPath } from './records/read/disk-file.ts';
export type { ReadOptions } from './records/read/entries.ts';

export {
  recordValidator,
  validateData,
  type ValidateOptions,
  type Validation,
} from './records/validate.ts';

export type { Json, JsonObject } from './source/json.ts';
