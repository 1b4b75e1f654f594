// Presents a diff for a reviewer, as text or as annotations.
import { diagnostic, type Diagnostic } from '../messages/diagnostic.ts';
import { english, message } from '../messages/message.ts';
import { capitalised, shortList } from '../messages/wording.ts';
import type { Impact } from '../model/history.ts';
import { groupBy } from '../source/collections.ts';
import { ACKNOWLEDGEMENTS_FILE } from '../source/layout.ts';
import type { Diff, ReportedChange } from './diff.ts';

export const sectionsOf = ({ changes }: Diff): [Impact, ReportedChange[]][] => [
  ...groupBy(changes, ({ impact }) => impact),
];

export const titleOf = (impact: Impact): string => english(`review.${impact}`);
const acknowledgement = ({ id }: ReportedChange): string =>
  `- change: ${JSON.stringify(id)}\n  reason: `;
const isInRelease = ({ kind }: ReportedChange): boolean => kind.startsWith('release-');
const needsReason = (change: ReportedChange): boolean => change.blocking && !isInRelease(change);

export const acknowledgementsFor = ({ changes }: Diff): string[] =>
  changes.filter(needsReason).map(acknowledgement);

function statusOf(change: ReportedChange): string {
  const { acknowledged, blocking, maturity, stableTerm } = change;
  if (acknowledged) {
    return english('review.accepted', { reason: acknowledged });
  }
  if (!blocking) {
    return english('review.draftsOnly');
  }
  if (isInRelease(change)) {
    return english('review.neverAccepted');
  }

  return stableTerm
    ? english('review.reachesStable', { maturity, term: stableTerm })
    : english('review.needsDecision', { maturity });
}

export const warningText = ({ file, line, message: text, hint }: Diagnostic): string =>
  `${text} (${file}:${line})${hint ? `. ${capitalised(hint)}.` : ''}`;

export function detailsOf(change: ReportedChange): string[] {
  const { impact, reaches, advice } = change;
  return [
    reaches.length > 0 && english('review.reaches', { concepts: shortList(reaches, 12) }),
    advice && english('review.advice', { advice }),
    impact === 'breaking' && statusOf(change),
  ].filter((line) => typeof line === 'string');
}

export function verdict({ changes, bump }: Diff): string {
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
  if (diff.warnings) {
    lines.push(
      english('review.warnings'),
      ...diff.warnings.map((warning) => `  ${warningText(warning)}`),
      '',
    );
  }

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

export function reviewDiagnostics({ changes, warnings = [] }: Diff): Diagnostic[] {
  const described = changes.map((change) => {
    const { file, line, column, impact, blocking, id } = change;
    const details = detailsOf(change);
    if (needsReason(change)) {
      details.push(english('review.giveReason', { id, file: ACKNOWLEDGEMENTS_FILE }));
    }

    const code = blocking ? 'breaking-change' : 'allowed-change';
    const found = diagnostic(
      code,
      { file, line, column },
      `${titleOf(impact)}: ${change.message}`,
      details.join(' '),
    );
    return impact === 'breaking' && !blocking ? { ...found, severity: 'warning' as const } : found;
  });
  return [...described, ...warnings];
}
