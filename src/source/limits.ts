// The sizes past which input is refused.
import { message, type Message } from '../messages/message.ts';

const MIB = 1024 * 1024;

/** Every stated limit. docs/limits.md lists them. */
export const LIMITS = {
  sourceBytes: 16 * MIB,
  nesting: 64,
  aliasedNodes: 1_000_000,
  inheritanceDepth: 100,
  schemaFiles: 1_000,
  jsonBytes: 128 * MIB,
  lineLength: 16 * MIB,
  workbookBytes: 64 * MIB,
  workbookUnpackedBytes: 128 * MIB,
  workbookRows: 200_000,
  workbookValues: 1_500_000,
  workbookColumns: 16_384,
  cellLength: 32_767,
  listColumns: 1_000,
  dataSetKeyBytes: 1024 * MIB,
  importBytes: 64 * MIB,
  importedConcepts: 10_000,
} as const;

export const inMib = (bytes: number): string => `${Math.round(bytes / MIB)} MiB`;

export const sourceTooLarge = (): Message =>
  message('file.tooLarge', { limit: inMib(LIMITS.sourceBytes) });
