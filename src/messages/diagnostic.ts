export type Severity = 'error' | 'warning' | 'note';

/** Every code that Termpress reports. Codes are stable: scripts may match on them. */
export const CATALOGUE = {
  // Reading sources
  'unreadable-file': 'error',
  encoding: 'error',
  limit: 'error',
  syntax: 'error',
  'duplicate-key': 'error',
  'empty-file': 'error',
  'unknown-key': 'error',
  'missing-key': 'error',
  'wrong-value': 'error',
  'ignored-file': 'warning',
  'unused-folders': 'note',
  // The model
  'unsafe-id': 'error',
  'duplicate-id': 'error',
  'duplicate-code': 'error',
  'duplicate-iri': 'error',
  'dangling-reference': 'error',
  'ambiguous-reference': 'error',
  'unknown-code': 'error',
  cycle: 'error',
  'context-clash': 'error',
  'bad-constraint': 'error',
  'bad-example': 'error',
  'bad-field-path': 'error',
  'path-clash': 'error',
  'bad-guide': 'error',
  'missing-translation': 'warning',
  'unused-term': 'warning',
  'unmapped-mismatch': 'warning',
  'deprecated-use': 'warning',
  'literal-codes': 'warning',
  'reserved-claim': 'warning',
  // Records
  'unknown-property': 'error',
  'missing-property': 'error',
  'alias-conflict': 'error',
  'wrong-type': 'error',
  'invalid-value': 'error',
  'invalid-code': 'error',
  'unknown-column': 'error',
  'unreadable-record': 'error',
  'unmapped-value': 'error',
  'one-to-many': 'error',
  'not-linked-data': 'error',
  extension: 'warning',
  'deprecated-term': 'warning',
  'lossy-value': 'warning',
  'unmapped-field': 'warning',
  'skipped-content': 'warning',
  'other-version': 'warning',
  'untranslated-code': 'warning',
  'translated-code': 'note',
  'assumed-encoding': 'note',
  'skipped-title': 'note',
  // Changes and imports
  'altered-release': 'error',
  'breaking-change': 'error',
  'allowed-change': 'note',
  'import-conflict': 'warning',
  'not-imported': 'warning',
} as const satisfies Record<string, Severity>;

export type DiagnosticCode = keyof typeof CATALOGUE;

export interface Position {
  file: string;
  line: number;
  column: number;
  /** The text of that line. */
  source?: string;
}

export interface Diagnostic extends Position {
  severity: Severity;
  code: DiagnosticCode;
  message: string;
  hint?: string;
}

export type Step = string | number;

/** A place in a YAML file by its keys. It becomes a line and a column only when something is reported there. */
export interface Origin {
  file: string;
  path: Step[];
  /** Point at the last key, not at its value. */
  key?: boolean;
}

export const at = (origin: Origin, ...steps: Step[]): Origin => ({
  file: origin.file,
  path: [...origin.path, ...steps],
});
export const atKey = (origin: Origin, ...steps: Step[]): Origin => ({ ...at(origin, ...steps), key: true });
export const topOf = (file: string): Position => ({ file, line: 1, column: 1 });

export type Report = (code: DiagnosticCode, place: Origin | Position, message: string, hint?: string) => void;

export function diagnostic(code: DiagnosticCode, position: Position, message: string, hint?: string): Diagnostic {
  return { severity: CATALOGUE[code], code, message, ...position, ...(hint && { hint }) };
}

export const hasErrors = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

/** Wrong usage or unreadable input: the command cannot go on, and exits with 2. */
export class Refusal extends Error {
  readonly hint: string | undefined;
  constructor(message: string, hint?: string) {
    super(message);
    this.name = 'Refusal';
    this.hint = hint;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
