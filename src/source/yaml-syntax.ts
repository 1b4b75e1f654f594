// Words the mistakes in a file that is not valid YAML.
import { createRequire } from 'node:module';
import { YAMLException } from 'js-yaml';
import type * as Yaml from 'yaml';
import type { Report } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import { messageOf } from '../messages/refusal.ts';
import { LIMITS } from './limits.ts';
import { positionAt, type YamlFile } from './yaml-position.ts';

const MISTAKES_AT_MOST = 10;

const HINTS: Partial<Record<Yaml.ErrorCode, Message>> = {
  TAB_AS_INDENT: message('syntax.tabHint'),
  BLOCK_AS_IMPLICIT_KEY: message('syntax.colonHint'),
  MISSING_CHAR: message('syntax.unclosedHint'),
};

/**
 * js-yaml is several times faster but stops at the first mistake; yaml, loaded only now, finds and
 * words them all.
 */
export function reportSyntax(yaml: YamlFile, error: unknown, report: Report): void {
  const offset = error instanceof YAMLException ? (error.mark?.position ?? 0) : 0;
  const reason = error instanceof YAMLException ? error.reason : messageOf(error);
  if (reason.includes('maxDepth')) {
    report('limit', positionAt(yaml, offset), message('syntax.tooDeep', { limit: LIMITS.nesting }));
    return;
  }

  const { parseDocument } = createRequire(import.meta.url)('yaml') as typeof Yaml;
  const { errors } = parseDocument(yaml.text.slice(0, offset + 100_000), {
    prettyErrors: false,
    uniqueKeys: false,
  });
  const generalHint = message('syntax.generalHint');
  if (errors.length === 0) {
    report('syntax', positionAt(yaml, offset), reason, generalHint);
  }

  let previousLine = -2;
  for (const mistake of errors.slice(0, MISTAKES_AT_MOST)) {
    const position = positionAt(yaml, mistake.pos[0]);
    // One mistake often spoils the next line too.
    if (position.line > previousLine + 1) {
      report('syntax', position, mistake.message, HINTS[mistake.code] ?? generalHint);
    }

    previousLine = position.line;
  }
}
