// Adds the rows of a mapping table or a ConceptMap to the project's codes, as matches.
import { message } from '../messages/message.ts';
import type { Code, Equivalence, Vocabulary } from '../model/model.ts';
import { INVERSE } from '../records/check/codes.ts';
import { groupBy } from '../source/collections.ts';
import { childOf, type JsonObject } from '../source/json.ts';
import type { ImportContext } from './context.ts';
import { objectsIn, textOrNothing } from './draft.ts';

/** One end of a mapping, and the project's code if it is one. */
export interface MappedCode {
  uri: string;
  code?: Code;
}

export interface MappingRow {
  source: MappedCode;
  target: MappedCode;
  /** What the target is, seen from the source. */
  equivalence: Equivalence;
  comment?: string;
  place: string;
}

/** The codes that this source had matches for last time, so that those that it dropped can go. */
function matchedBefore(vocabulary: Vocabulary, context: ImportContext): string[] {
  const values = objectsIn(childOf(context.ids.baseOf(`matches ${vocabulary.key}`), 'values'));
  return values
    .flatMap(({ code }) => textOrNothing(code) ?? [])
    .filter((code) => vocabulary.codes.has(code));
}

/** Each row becomes a match on whichever of its two codes the project has. */
export function draftMatches(rows: MappingRow[], context: ImportContext): void {
  const matches: { code: Code; match: JsonObject }[] = [];
  for (const { source, target, equivalence, comment, place } of rows) {
    if (source.code) {
      matches.push({ code: source.code, match: { uri: target.uri, equivalence, comment } });
    } else if (target.code) {
      matches.push({
        code: target.code,
        match: { uri: source.uri, equivalence: INVERSE[equivalence], comment },
      });
    } else {
      context.lose(message('loss.noOwnCode'), `${place} ${source.uri}`);
    }
  }

  for (const [vocabulary, group] of groupBy(matches, ({ code }) => code.vocabulary)) {
    const byCode = groupBy(group, ({ code }) => code.code);
    const codes = new Set([...byCode.keys(), ...matchedBefore(vocabulary, context)]);
    const values = [...codes].map((code) => ({
      code,
      matches: byCode.get(code)?.map(({ match }) => match) ?? [],
    }));

    context.drafts.push({
      kind: 'vocabulary',
      part: 'matches',
      data: { id: vocabulary.id, domain: vocabulary.domain, values },
    });
  }
}
