// Presents a diff for a reviewer: as text, as Markdown, or as annotations.
import { diagnostic, type Diagnostic } from '../messages/diagnostic.ts';
import { english, message } from '../messages/message.ts';
import { shortList } from '../messages/wording.ts';
import type { Impact } from '../model/history.ts';
import { groupBy } from '../source/collections.ts';
import { ACKNOWLEDGEMENTS_FILE } from '../source/layout.ts';
import type { Diff, ReportedChange } from './diff.ts';

const sectionsOf = ({ changes }: Diff): [Impact, ReportedChange[]][] => [
  ...groupBy(changes, ({ impact }) => impact),
];
const titleOf = (impact: Impact): string => english(`review.${impact}`);
const acknowledgement = ({ id }: ReportedChange): string =>
  `- change: ${JSON.stringify(id)}\n  reason: `;
const acknowledgementsFor = ({ changes }: Diff): string[] =>
  changes.filter(({ blocking }) => blocking).map(acknowledgement);

function statusOf({ acknowledged, blocking, maturity }: ReportedChange): string {
  if (acknowledged) {
    return english('review.accepted', { reason: acknowledged });
  }

  return blocking ? english('review.needsDecision', { maturity }) : english('review.draftsOnly');
}

function detailsOf(change: ReportedChange): string[] {
  const { impact, reaches, advice } = change;
  return [
    reaches.length > 0 && english('review.reaches', { concepts: shortList(reaches, 12) }),
    advice && english('review.advice', { advice }),
    impact === 'breaking' && statusOf(change),
  ].filter((line) => typeof line === 'string');
}

function verdict({ changes, bump }: Diff): string {
  if (changes.length === 0) {
    return english('review.noChanges');
  }

  const blocking = changes.filter((change) => change.blocking).length;
  const gate =
    blocking > 0 ? message('review.blocked', { count: blocking }) : message('review.notBlocked');
  return english('review.verdict', { count: changes.length, bump, gate });
}

function textLines(change: ReportedChange): string[] {
  const { example } = change;
  const details = detailsOf(change);
  if (example) {
    details.push(
      english(example.repeated ? 'review.notTwice' : 'review.noLongerValid', {
        concept: example.concept,
        record: JSON.stringify(example.record),
      }),
    );
  }

  return [
    `  ${change.message} (${change.file}:${change.line})`,
    ...details.map((line) => `    ${line}`),
  ];
}

export function reviewText(diff: Diff): string {
  const lines = sectionsOf(diff).flatMap(([impact, changes]) => [
    titleOf(impact),
    ...changes.flatMap(textLines),
    '',
  ]);
  const acknowledgements = acknowledgementsFor(diff);
  if (acknowledgements.length > 0) {
    lines.push(
      english('review.howToAccept', { file: ACKNOWLEDGEMENTS_FILE }),
      ...acknowledgements,
      '',
    );
  }

  return `${[...lines, verdict(diff)].join('\n')}\n`;
}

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

export function reviewMarkdown(diff: Diff): string {
  const paragraphs = [`## ${english('review.title')}`, `**${verdict(diff)}**`];
  for (const [impact, changes] of sectionsOf(diff)) {
    paragraphs.push(
      `### ${titleOf(impact)} (${changes.length})`,
      english(`review.${impact}Meaning`),
      changes.flatMap(markdownLines).join('\n'),
    );
  }

  const acknowledgements = acknowledgementsFor(diff);
  if (acknowledgements.length > 0) {
    paragraphs.push(
      `### ${english('review.acceptTitle')}`,
      english('review.addThis', { file: ACKNOWLEDGEMENTS_FILE }),
      fenced('yaml', acknowledgements.join('\n')).join('\n'),
    );
  }

  return `${paragraphs.join('\n\n')}\n`;
}

export function reviewDiagnostics({ changes }: Diff): Diagnostic[] {
  return changes.map((change) => {
    const { file, line, column, impact, blocking, id } = change;
    const details = detailsOf(change);
    if (blocking) {
      details.push(english('review.giveReason', { id, file: ACKNOWLEDGEMENTS_FILE }));
    }

    const code = blocking ? 'breaking-change' : 'allowed-change';
    const found = diagnostic(
      code,
      { file, line, column },
      `${titleOf(impact)}: ${change.message}`,
      details.join(' '),
    );
    return impact === 'breaking' && !blocking ? { ...found, severity: 'warning' } : found;
  });
}
