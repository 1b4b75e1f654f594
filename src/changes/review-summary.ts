// Presents a diff as Markdown, for the summary of a pull request.
import { english } from '../messages/message.ts';
import { ACKNOWLEDGEMENTS_FILE } from '../source/layout.ts';
import type { Diff, ReportedChange } from './diff.ts';
import {
  acknowledgementsFor,
  detailsOf,
  sectionsOf,
  titleOf,
  verdict,
  warningText,
} from './review.ts';

/** Authors' text must not become markup, a link or a mention. */
const escaped = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(
      /[\\`*[\]<>|#~!&@$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\/\/)/gu,
      (mark) => `&#${mark.charCodeAt(0)};`,
    );

function fenced(language: string, text: string, indent = ''): string[] {
  const fence = '`'.repeat(Math.max(3, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
  return [fence + language, ...text.split('\n'), fence].map((line) => indent + line);
}

function markdownLines(change: ReportedChange): string[] {
  const { example } = change;
  const lines = [
    `- ${escaped(change.message.replace(/^the /, 'The '))}.`,
    ...detailsOf(change).map((line) => `  - ${escaped(line)}`),
  ];
  if (example) {
    lines.push(
      `  - ${english(example.repeated ? 'review.wouldBeRepeated' : 'review.wouldBeRejected', { concept: escaped(example.concept) })}`,
      ...fenced('json', JSON.stringify(example.record), '    '),
    );
  }

  return lines;
}

/** GitHub drops a summary of more than 1 MiB whole. The rest is room for the headings. */
const BYTES_AT_MOST = 900_000;
const WARNINGS_AT_MOST = 100;

/** The changes that fit in a summary. Those that block are the last to be left out. */
function thoseThatFit(diff: Diff): Set<ReportedChange> {
  const shown = new Set<ReportedChange>();
  let bytes = Buffer.byteLength(warningLines(diff).join('\n'));

  for (const change of diff.changes.toSorted((a, b) => Number(b.blocking) - Number(a.blocking))) {
    const lines = [
      ...markdownLines(change),
      ...acknowledgementsFor({ ...diff, changes: [change] }),
    ];
    const size = Buffer.byteLength(lines.join('\n')) + 1;
    if (bytes + size <= BYTES_AT_MOST) {
      bytes += size;
      shown.add(change);
    }
  }

  return shown;
}

function warningLines({ warnings = [] }: Diff): string[] {
  const lines = warnings
    .slice(0, WARNINGS_AT_MOST)
    .map((warning) => `- ${escaped(warningText(warning).slice(0, 500))}`);
  const count = warnings.length - lines.length;
  return count > 0 ? [...lines, `- ${english('review.leftOut', { count })}`] : lines;
}

export function reviewMarkdown(diff: Diff): string {
  const shown = thoseThatFit(diff);
  const paragraphs = [`## ${english('review.title')}`, `**${verdict(diff)}**`];
  if (diff.warnings) {
    paragraphs.push(`### ${english('review.warnings')}`, warningLines(diff).join('\n'));
  }

  for (const [impact, changes] of sectionsOf(diff)) {
    const listed = changes.filter((change) => shown.has(change));
    const count = changes.length - listed.length;
    paragraphs.push(
      `### ${titleOf(impact)} (${changes.length})`,
      english(`review.${impact}Meaning`),
      [
        ...listed.flatMap(markdownLines),
        ...(count > 0 ? [`- ${english('review.leftOut', { count })}`] : []),
      ].join('\n'),
    );
  }

  const acknowledgements = acknowledgementsFor({ ...diff, changes: [...shown] });
  if (acknowledgements.length > 0) {
    paragraphs.push(
      `### ${english('review.acceptTitle')}`,
      english('review.addThis', { file: ACKNOWLEDGEMENTS_FILE }),
      fenced('yaml', acknowledgements.join('\n')).join('\n'),
    );
  }

  return `${paragraphs.join('\n\n')}\n`;
}
