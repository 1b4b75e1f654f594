import { diagnostic, type Diagnostic } from '../messages/diagnostic.ts';
import { counted, listed } from '../messages/wording.ts';
import type { Impact } from '../model/history.ts';
import { groupBy } from '../source/collections.ts';
import { ACKNOWLEDGEMENTS_FILE } from '../source/layout.ts';
import type { Diff, ReportedChange } from './diff.ts';

const SECTIONS: Record<Impact, [title: string, meaning: string]> = {
  breaking: ['Breaking', 'Data or software that works today may stop working.'],
  additive: ['Additive', 'Existing data stays valid and keeps its meaning.'],
  editorial: ['Editorial', 'Wording, translations and mappings. No record is affected.'],
};

const sectionsOf = ({ changes }: Diff): [Impact, ReportedChange[]][] => [...groupBy(changes, ({ impact }) => impact)];
const acknowledgement = ({ id }: ReportedChange): string => `- change: ${JSON.stringify(id)}\n  reason: `;

function detailsOf({ impact, reaches, advice, acknowledged, blocking, maturity }: ReportedChange): string[] {
  const status = acknowledged
    ? `Accepted: ${acknowledged}`
    : blocking
      ? `Needs a decision: it touches a ${maturity} term.`
      : 'Allowed: it touches drafts only.';
  return [
    reaches.length > 0 && `Reaches ${listed(reaches, 12)}.`,
    advice && `Advice: ${advice}.`,
    impact === 'breaking' && status,
  ].filter((line) => typeof line === 'string');
}

function verdict({ changes, bump }: Diff): string {
  const blocking = changes.filter((change) => change.blocking).length;
  if (changes.length === 0) return 'No changes.';
  return `${counted(changes.length, 'change')}, needing a ${bump} version. ${blocking > 0 ? `${counted(blocking, 'breaking change')} must be undone or accepted.` : 'Nothing blocks a merge.'}`;
}

export function reviewText(diff: Diff): string {
  const sections = sectionsOf(diff).map(([impact, changes]) => [
    SECTIONS[impact][0],
    ...changes.flatMap((change) => [
      `  ${change.message} (${change.file}:${change.line})`,
      ...[
        ...detailsOf(change),
        ...(change.example
          ? [`No longer a valid ${change.example.concept}: ${JSON.stringify(change.example.record)}`]
          : []),
      ].map((line) => `    ${line}`),
    ]),
    '',
  ]);
  const blocking = diff.changes.filter((change) => change.blocking);
  const howTo =
    blocking.length > 0
      ? [
          `To accept them, add this to ${ACKNOWLEDGEMENTS_FILE} and give your reasons:`,
          ...blocking.map(acknowledgement),
          '',
        ]
      : [];
  return `${[...sections.flat(), ...howTo, verdict(diff)].join('\n')}\n`;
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

export function reviewMarkdown(diff: Diff): string {
  const sections = sectionsOf(diff).flatMap(([impact, changes]) => [
    `### ${SECTIONS[impact][0]} (${changes.length})`,
    '',
    SECTIONS[impact][1],
    '',
    ...changes.flatMap((change) => [
      `- ${escaped(change.message.replace(/^the /, 'The '))}.`,
      ...detailsOf(change).map((line) => `  - ${escaped(line)}`),
      ...(change.example
        ? [
            `  - This ${escaped(change.example.concept)} record is valid today and would be rejected:`,
            ...fenced('json', JSON.stringify(change.example.record), '    '),
          ]
        : []),
    ]),
    '',
  ]);
  const blocking = diff.changes.filter((change) => change.blocking);
  const howTo =
    blocking.length > 0
      ? [
          '### To accept the breaking changes',
          '',
          `Add this to \`${ACKNOWLEDGEMENTS_FILE}\`, with your reasons:`,
          '',
          ...fenced('yaml', blocking.map(acknowledgement).join('\n')),
          '',
        ]
      : [];
  return ['## Changes to the vocabulary', '', `**${verdict(diff)}**`, '', ...sections, ...howTo].join('\n');
}

export function reviewDiagnostics({ changes }: Diff): Diagnostic[] {
  return changes.map((change) => {
    const { file, line, column, impact, blocking, message, id } = change;
    const hint = [
      ...detailsOf(change),
      ...(blocking ? [`To accept it, give a reason for ${id} in ${ACKNOWLEDGEMENTS_FILE}.`] : []),
    ].join(' ');
    const found = diagnostic(
      blocking ? 'breaking-change' : 'allowed-change',
      { file, line, column },
      `${SECTIONS[impact][0]}: ${message}`,
      hint,
    );
    return impact === 'breaking' && !blocking ? { ...found, severity: 'warning' } : found;
  });
}
