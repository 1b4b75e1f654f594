// The reference of every diagnostic code.
import { SEVERITIES, type DiagnosticCode } from '../../src/messages/codes.ts';
import { CODE_GROUPS } from './code-meanings.ts';
import { table } from './markdown.ts';

const INTRO = `# Every diagnostic code

Each message of Termpress has a code, which never changes, so scripts may match on it. The message itself names the place and the cause, and its hint says what to do there.

An error makes the exit code 1. A warning does so only with \`--strict\`, and a note never does. The tables give each code's usual severity.`;

const rowOf = ([code, meaning]: [string, string]): string[] => [
  `\`${code}\``,
  SEVERITIES[code as DiagnosticCode],
  meaning,
];

export const codesPage = (): string =>
  [
    INTRO,
    ...CODE_GROUPS.flatMap(({ heading, intro, meanings }) => [
      `## ${heading}`,
      intro,
      table(['Code', 'Severity', 'Meaning'], Object.entries(meanings).map(rowOf)),
    ]),
  ].join('\n\n');
