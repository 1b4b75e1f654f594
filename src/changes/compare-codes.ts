// Compares the codes of a vocabulary, as the standard or as a profile has them.
import { message, type Message, type Wording } from '../messages/message.ts';
import { shortList } from '../messages/wording.ts';
import type { Code, Vocabulary } from '../model/model.ts';
import { holdersOf, meansTheSame, reachOf, type RecordChange } from './change.ts';
import { iriChanged } from './compare-terms.ts';
import { renamedCodes } from './renames.ts';

/** How messages name the vocabulary, and the profile if the codes are a profile's. */
interface CodesOwner {
  name: Wording;
  profile?: string;
}

function recordRemoval(
  code: Code,
  successor: Code | undefined,
  { name, profile }: CodesOwner,
  record: RecordChange,
): void {
  const { key, usedBy } = code.vocabulary;
  const [property] = usedBy;
  const values = { code: code.code, owner: name, successor: successor?.code };

  record(
    'breaking',
    successor ? 'code-renamed' : 'code-removed',
    message(successor ? 'change.codeRenamed' : 'change.codeRemoved', values),
    {
      at: 'values',
      origin: successor?.origin,
      detail: profile ? `${key}/${code.code}` : code.code,
      reaches: usedBy.flatMap(holdersOf),
      touches: profile ? [] : usedBy,
      advice: profile ? undefined : keepDeprecated(code.code, successor?.code),
      search: property && { concepts: holdersOf(property), property, values: [code.code], profile },
    },
  );
}

export const keepDeprecated = (key: string, successor: string | undefined): Message =>
  message(successor ? 'change.keepAndReplace' : 'change.keep', { key, successor });

/** The codes that one side has and the other lacks. */
export function compareCodeSets(
  before: Vocabulary,
  after: Vocabulary,
  owner: CodesOwner,
  record: RecordChange,
): void {
  const added = [...after.codes.values()].filter(({ code }) => !before.codes.has(code));
  const removed = [...before.codes.values()].filter(({ code }) => !after.codes.has(code));
  const renames = renamedCodes(before, after);

  const unexplained = new Set(added);
  for (const code of removed) {
    const successor = renames.get(code);
    if (successor) {
      unexplained.delete(successor);
    }

    recordRemoval(code, successor, owner, record);
  }

  const [first] = unexplained;
  const codes = shortList([...unexplained].map(({ code }) => code));
  if (first) {
    record(
      'additive',
      'code-added',
      message('change.codesAdded', { owner: owner.name, count: unexplained.size, codes }),
      { origin: first.origin },
    );
  }
}

const descriptionOf = ({ label, definition, parent, source }: Code): unknown[] => [
  label,
  definition,
  parent?.code,
  source.standard_code,
  source.other_standard_codes,
  source.synonyms,
  source.notes,
  source.matches,
];

/** A successor that comes or goes with a deprecation is part of that change. */
const isEdited = (old: Code, code: Code): boolean =>
  !meansTheSame(descriptionOf(old), descriptionOf(code)) ||
  (old.deprecated === code.deprecated && old.replacedBy?.code !== code.replacedBy?.code);

function compareOpenness(
  { open, usedBy }: Vocabulary,
  after: Vocabulary,
  record: RecordChange,
): void {
  const { key } = after;
  const [property] = usedBy;
  const details = { at: 'open', detail: 'codes', reaches: usedBy.flatMap(holdersOf) };
  if (!open && after.open) {
    record('additive', 'opened', message('change.vocabularyOpened', { key }), details);
  }
  if (open && !after.open) {
    const search = property && {
      concepts: holdersOf(property),
      property,
      values: ['another_code'],
    };

    record('breaking', 'closed', message('change.vocabularyClosed', { key }), {
      ...details,
      touches: usedBy,
      search,
    });
  }
}

function compareExtensions(before: Vocabulary, after: Vocabulary, record: RecordChange): void {
  const was = before.source.allow_extensions ?? true;
  const is = after.source.allow_extensions ?? true;
  const wording = message('change.constraint', {
    key: 'allow_extensions',
    name: after.key,
    before: String(was),
    after: String(is),
  });
  if (was !== is) {
    record(is ? 'additive' : 'breaking', is ? 'extensions-allowed' : 'extensions-barred', wording, {
      at: 'allow_extensions',
      reaches: reachOf(before),
      touches: before.usedBy,
    });
  }
}

export function compareVocabulary(
  before: Vocabulary,
  after: Vocabulary,
  record: RecordChange,
): void {
  const { key } = after;
  compareCodeSets(before, after, { name: key }, record);
  if (before.literalCodes !== after.literalCodes) {
    record(
      'breaking',
      'codes-retyped',
      message(after.literalCodes ? 'change.codesNowText' : 'change.codesNowIris', { key }),
      {
        at: 'values',
        touches: before.usedBy,
      },
    );
  }

  compareOpenness(before, after, record);
  compareExtensions(before, after, record);

  const edited: Code[] = [];
  for (const code of after.codes.values()) {
    const old = before.codes.get(code.code);
    if (!old) {
      continue;
    }

    if (iriChanged(old, code)) {
      const wording = message('change.codeIri', {
        code: code.code,
        key,
        before: old.iri,
        after: code.iri,
      });

      record('breaking', 'iri-changed', wording, {
        origin: code.origin,
        detail: code.code,
        touches: before.usedBy,
      });
    }
    if (old.deprecated !== code.deprecated) {
      const kind = code.deprecated ? 'deprecated' : 'restored';
      const wording = message(`change.${kind}`, {
        key: message('change.theCode', { code: code.code, key }),
      });

      record('additive', kind, wording, { origin: code.origin, detail: code.code });
    }
    if (isEdited(old, code)) {
      edited.push(code);
    }
  }

  const codes = shortList(edited.map(({ code }) => code));
  if (edited[0]) {
    record(
      'editorial',
      'edited',
      message('change.codesEdited', { key, count: edited.length, codes }),
      { origin: edited[0].origin, detail: 'values' },
    );
  }
}
