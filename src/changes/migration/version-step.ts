// The step from one version of a project to the next, and which of its changes a fault is due to.
import type { DiagnosticCode } from '../../messages/codes.ts';
import { message, type Message, type Wording } from '../../messages/message.ts';
import { joined } from '../../messages/wording.ts';
import type { Field } from '../../model/field-types.ts';
import type { Concept, Model, Term } from '../../model/model.ts';
import { profileLocation } from '../../model/urls.ts';
import { RecordChecker } from '../../records/check/check-record.ts';
import type { FieldIndex } from '../../records/check/field-index.ts';
import type { Problem } from '../../records/problem.ts';
import { identityOf, type FoundChange } from '../change.ts';
import { compareModels } from '../compare.ts';
import { Successors } from './successors.ts';

const CAUSES_SHOWN = 3;

export class VersionStep {
  readonly old: Model;
  readonly next: Model;
  readonly successors: Successors;
  readonly index: FieldIndex;
  readonly #when: Message;
  #breaks: FoundChange[] | undefined;

  /** Without a version, the step leads to the working sources. */
  constructor(old: Model, next: Model, version?: string) {
    this.old = old;
    this.next = next;
    this.successors = new Successors(old, next);
    this.index = new RecordChecker(old).index;
    this.#when = version
      ? message('migration.inRelease', { version })
      : message('migration.inSources');
  }

  /** The breaking changes that pass a test, in words and with the version that they came in. */
  causes(test: (found: FoundChange) => boolean): Message | undefined {
    this.#breaks ??= compareModels(this.old, this.next).filter(
      ({ change }) => change.impact === 'breaking',
    );
    const changes = this.#breaks
      .filter(test)
      .slice(0, CAUSES_SHOWN)
      .map(({ change }) => change.message);
    return changes.length > 0 ? this.dated(joined(changes, 'list.semicolon')) : undefined;
  }

  dated(change: Wording): Message {
    return message('migration.cause', { when: this.#when, change });
  }
}

export const isAboutTerm =
  (term: Term) =>
  ({ subject }: FoundChange): boolean =>
    identityOf(subject) === identityOf(term);

/** Whether a change is in what one key takes, or in whether a concept has or requires it. */
export function isAboutKey({ search, detail = '', change }: FoundChange, key: string): boolean {
  return (
    !change.kind.startsWith('code-') &&
    (search?.property?.name === key || detail.split(/[/+]/).includes(key))
  );
}

export function mayHaveDropped(found: FoundChange, field: Field, concept: Concept): boolean {
  const {
    change: { kind, reaches },
    subject,
  } = found;
  const isOfConcept = subject.kind === 'concept' && reaches.includes(concept.key);
  const cameFromSupertype = kind === 'supertype-lost' && field.declaredBy !== concept;
  return (
    (kind === 'removed' && isAboutTerm(field.property)(found)) ||
    (isOfConcept && (cameFromSupertype || isAboutKey(found, field.name)))
  );
}

/** Whether a change can have caused an error in a record that holds these concepts. */
export function mayHaveCaused(
  found: FoundChange,
  problem: Problem,
  concepts: ReadonlySet<string>,
  profile: string | undefined,
): boolean {
  const { subject, change, detail = '' } = found;
  const isInForce =
    subject.kind !== 'profile' ||
    (profile !== undefined && subject.key === profileLocation(profile));
  const key = problem.path.findLast((step) => typeof step === 'string');
  if (
    !isInForce ||
    (change.reaches.length > 0 && !change.reaches.some((concept) => concepts.has(concept)))
  ) {
    return false;
  }
  if (problem.rule !== undefined) {
    return detail.split('/').at(-1) === problem.rule;
  }

  const byCode: Partial<Record<DiagnosticCode, string[]>> = {
    'not-unique': ['unique-added'],
    'unknown-property': ['closed', 'extensions-barred'],
    'invalid-code': ['closed', 'extensions-barred'],
    'wrong-type': ['supertype-lost', 'naming-changed', 'family-narrowed', 'concept-excluded'],
    'missing-property': ['supertype-gained'],
  };
  const isOfCode =
    problem.code === 'invalid-code' &&
    change.kind.startsWith('code-') &&
    detail.split('/').at(-1) === problem.value;
  return (
    isOfCode ||
    Boolean(byCode[problem.code]?.includes(change.kind)) ||
    (key !== undefined && isAboutKey(found, key))
  );
}
