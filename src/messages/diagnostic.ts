// A diagnostic is a message at a place in a file.
import { SEVERITIES, type DiagnosticCode, type Severity } from './codes.ts';
import { hintFor, inEnglish, type Wording } from './message.ts';

export interface Position {
  file: string;
  line: number;
  column: number;
  /** The text of that line. */
  source?: string;
}

/**
 * One problem in a project's files, and where it is.
 *
 * @example
 * const { diagnostics } = await check('my-terms');
 * for (const { file, line, message } of diagnostics) console.log(`${file}:${line} ${message}`);
 */
export interface Diagnostic extends Position {
  severity: Severity;
  code: DiagnosticCode;
  message: string;
  hint?: string;
}

export type Step = string | number;

/**
 * A place in a YAML file by its keys. It becomes a line and a column only when something is
 * reported there.
 */
export interface Origin {
  file: string;
  path: Step[];
  /** Point at the last key, not at its value. */
  key?: boolean;
}

export const at = (origin: Origin, ...steps: Step[]): Origin => ({
  file: origin.file,
  // A spread would reserve room to grow, and a model keeps tens of thousands of these.
  path: origin.path.concat(steps),
});

export const atKey = (origin: Origin, ...steps: Step[]): Origin => ({
  ...at(origin, ...steps),
  key: true,
});

export const topOf = (file: string): Position => ({ file, line: 1, column: 1 });

/** Without `hint`, the catalogue's hint for the message is given. */
export type Report = (
  code: DiagnosticCode,
  place: Origin | Position,
  wording: Wording,
  hint?: Wording,
) => void;

export function diagnostic(
  code: DiagnosticCode,
  position: Position,
  wording: Wording,
  hint: Wording | undefined = hintFor(wording),
): Diagnostic {
  return {
    severity: SEVERITIES[code],
    code,
    message: inEnglish(wording),
    ...position,
    ...(hint && { hint: inEnglish(hint) }),
  };
}

export const hasErrors = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');
