// One piece of work for the worker.
import type { Translator } from '../../../messages/translator.ts';
import type { Model } from '../../../model/model.ts';
import type { DataFile } from '../../../records/read/data-file.ts';
import type { ValidateOptions } from '../../../records/validate.ts';

/** Some files, and all that they are read with but the map. */
export interface Job {
  files: [DataFile, ...DataFile[]];
  model: Model;
  options: ValidateOptions;
  t: Translator;
}
