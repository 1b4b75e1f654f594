// Compares a credential's subject, its included concepts and its disclosure rules.
import { message } from '../messages/message.ts';
import type { Credential } from '../model/model.ts';
import { disclosablesOf } from '../model/resolve-credentials.ts';
import { difference } from '../source/collections.ts';
import type { RecordChange } from './change.ts';

const includedKeys = ({ included }: Credential): Set<string> =>
  new Set(included.map(({ concept }) => concept.key));

export function compareCredential(
  before: Credential,
  after: Credential,
  record: RecordChange,
): void {
  const { key } = after;
  const subjects = { key, before: before.subject?.key, after: after.subject?.key };
  if (subjects.before !== subjects.after) {
    record('breaking', 'subject-changed', message('change.subject', subjects), {
      at: 'subject_concept',
      detail: subjects.after,
    });
  }

  for (const concept of difference(includedKeys(before), includedKeys(after))) {
    record('breaking', 'concept-excluded', message('change.excluded', { key, concept }), {
      at: 'included_concepts',
      detail: concept,
    });
  }

  for (const concept of difference(includedKeys(after), includedKeys(before))) {
    record('additive', 'concept-included', message('change.included', { key, concept }), {
      at: 'included_concepts',
      detail: concept,
    });
  }

  const old = disclosablesOf(before);
  for (const [claim, { disclosure }] of disclosablesOf(after)) {
    const was = old.get(claim)?.disclosure;
    if (was && was !== disclosure) {
      record(
        'breaking',
        'disclosure-changed',
        message('change.disclosure', { claim, key, before: was, after: disclosure }),
        {
          at: 'disclosure',
          detail: `${claim}=${disclosure}`,
        },
      );
    }
  }
}
