// What an author's pattern does in other engines than JavaScript's: Python's, Java's and RE2.
import { RegExpParser, visitRegExpAST, type AST } from '@eslint-community/regexpp';
import { isSafePattern } from 'redos-detector';
import { message, type Message } from '../messages/message.ts';
import { getOrCreate } from '../source/collections.ts';

/** What Python or Java allow before a final `$`. */
export const LINE_END = '[\\n\\r]$';

const RE2_REPEATS_AT_MOST = 1000;

const parsed = (pattern: string): AST.Pattern =>
  new RegExpParser().parsePattern(pattern, 0, pattern.length, { unicode: true });

export const isAnchored = (pattern: string): boolean =>
  parsed(pattern).alternatives.every(
    ({ elements }) => elements[0]?.raw === '^' && elements.at(-1)?.raw === '$',
  );

const barring = new Map<string, boolean>();

/** Whether JavaScript refuses all text that ends in a line end, so that a schema can say so too. */
export function barsLineEnds(pattern: string): boolean {
  return getOrCreate(barring, pattern, () => {
    const tree = parsed(pattern);
    let takesLineEnd = false;
    const look = ({ raw, parent }: AST.Character | AST.CharacterSet | AST.CharacterClass): void => {
      takesLineEnd ||=
        !parent.type.startsWith('CharacterClass') && new RegExp(raw, 'u').test('\n\r');
    };

    visitRegExpAST(tree, {
      onCharacterEnter: look,
      onCharacterSetEnter: look,
      onCharacterClassEnter: look,
    });
    return !takesLineEnd && isAnchored(pattern);
  });
}

/** Each part of a pattern that another engine lacks, or reads differently. */
export function unportableParts(pattern: string): Message[] {
  const found = new Map<string, Message>();
  const add = (
    part: string,
    reason: 'otherScripts' | 'notInRe2' | 'oddClass' | 'deepStack',
  ): void => {
    found.set(part, message(`pattern.${reason}`, { part }));
  };

  visitRegExpAST(parsed(pattern), {
    onCharacterSetEnter({ kind, raw }) {
      if (kind === 'digit' || kind === 'word' || kind === 'space') {
        add(raw, 'otherScripts');
      }
    },
    onAssertionEnter({ kind, raw }) {
      if (kind !== 'start' && kind !== 'end') {
        add(raw, kind === 'word' ? 'otherScripts' : 'notInRe2');
      }
    },
    onBackreferenceEnter: ({ raw }) => add(raw, 'notInRe2'),
    onCharacterEnter({ raw }) {
      if (/^\\[ucb]/.test(raw)) {
        add(raw, 'notInRe2');
      }
    },
    onCharacterClassEnter({ raw, elements }) {
      if (
        elements.length === 0 ||
        elements.some((element) => element.raw === '[') ||
        raw.includes('&&')
      ) {
        add(raw, 'oddClass');
      }
    },
    onQuantifierEnter({ raw, min, max, element }) {
      if (Math.max(min, max === Infinity ? 0 : max) > RE2_REPEATS_AT_MOST) {
        add(raw, 'notInRe2');
      } else if (max === Infinity && 'alternatives' in element && element.alternatives.length > 1) {
        add(raw, 'deepStack');
      }
    },
  });
  return [...found.values()];
}

/** The stretches of a pattern in which one text might be matched in ever more ways. */
function repeatingParts(pattern: string): string[] {
  const isUnbounded = (node: AST.Element | undefined): boolean =>
    node?.type === 'Quantifier' && node.max === Infinity;
  const parts: string[] = [];

  visitRegExpAST(parsed(pattern), {
    onQuantifierEnter({ raw, max, element }) {
      if (max > 9 && 'alternatives' in element) {
        parts.push(raw);
      }
    },
    onAlternativeEnter({ elements }) {
      const pairs = elements.slice(1).map((element, index) => [elements[index], element]);
      parts.push(
        ...pairs
          .filter((pair) => pair.every(isUnbounded))
          .map((pair) => pair.map((element) => element?.raw).join('')),
      );
    },
  });
  return parts;
}

/** A part on which some text makes a backtracking engine try ways without bound. */
export function runawayPart(pattern: string): string | undefined {
  return repeatingParts(pattern).find((part) => {
    try {
      const { safe, trails } = isSafePattern(`^${part}$`, {
        unicode: true,
        maxScore: 4,
        maxSteps: 2000,
      });
      return !safe && trails.length > 0;
    } catch {
      // It refers to a group outside itself.
      return false;
    }
  });
}
