// Imports a FHIR ValueSet as a vocabulary.
import { message } from '../../messages/message.ts';
import { Refusal } from '../../messages/refusal.ts';
import type { Code, Vocabulary } from '../../model/model.ts';
import { standardIri } from '../../model/urls.ts';
import { unlessEmpty } from '../../source/collections.ts';
import {
  childOf,
  isObject,
  itemsOf,
  plainJson,
  type Json,
  type JsonObject,
} from '../../source/json.ts';
import type { ImportContext } from '../context.ts';
import { objectsIn, textOrNothing } from '../draft.ts';
import {
  canonicalUrl,
  codeOfConcept,
  languageOfResource,
  namesOfConcept,
  reportOtherElements,
  vocabularyAt,
  vocabularyHeader,
} from './resource.ts';

interface Member {
  system: string;
  code: string;
  data: JsonObject;
}

const identityOfMember = ({ system, code }: Member): string => JSON.stringify([system, code]);

function memberOf(
  { code, label, definition, parent, deprecated, source }: Code,
  system: string,
): Member {
  const data = {
    label: source.label && { ...label },
    definition: unlessEmpty({ ...definition }),
    parent: parent?.code,
    deprecated: deprecated || undefined,
  };
  return { system, code, data };
}

function isUnder({ parent }: Code, code: Json | undefined): boolean {
  return parent !== undefined && (parent.code === code || isUnder(parent, code));
}

/** Nothing if it takes more than the hierarchy to apply the filter. */
function testOfFilter({ property, op, value }: JsonObject): ((code: Code) => boolean) | undefined {
  const listed =
    textOrNothing(value)
      ?.split(',')
      .map((code) => code.trim()) ?? [];
  const tests = new Map<Json | undefined, (code: Code) => boolean>([
    ['is-a', (code) => code.code === value || isUnder(code, value)],
    ['is-not-a', (code) => code.code !== value && !isUnder(code, value)],
    ['descendent-of', (code) => isUnder(code, value)],
    ['child-of', (code) => code.parent?.code === value],
    ['=', (code) => code.code === value],
    ['in', (code) => listed.includes(code.code)],
    ['not-in', (code) => !listed.includes(code.code)],
  ]);
  return property === 'concept' || property === 'code' ? tests.get(op) : undefined;
}

class Composition {
  /** Set once a part could not be listed. */
  isPartial = false;
  readonly #language: string;
  readonly #context: ImportContext;

  constructor(language: string, context: ImportContext) {
    this.#language = language;
    this.#context = context;
  }

  #unlisted(url: string): Member[] {
    this.isPartial = true;
    this.#context.lose(message('loss.unlistedCodes'), url);
    return [];
  }

  #listed(concept: JsonObject, system: string): Member {
    const code = codeOfConcept(concept);
    const known = vocabularyAt(system, this.#context)?.codes.get(code);
    const names = plainJson(namesOfConcept(concept, this.#language, this.#context));
    return { system, code, data: { ...(known && memberOf(known, system).data), ...names } };
  }

  #ofSystem(part: JsonObject, system: string): Member[] {
    if (part.concept) {
      return objectsIn(part.concept).map((concept) => this.#listed(concept, system));
    }

    const vocabulary = vocabularyAt(system, this.#context);
    const tests = objectsIn(part.filter).map(testOfFilter);
    if (!vocabulary || tests.includes(undefined)) {
      return this.#unlisted(system);
    }

    this.isPartial ||= vocabulary.open;
    return [...vocabulary.codes.values()]
      .filter((code) => tests.every((test) => test?.(code)))
      .map((code) => memberOf(code, system));
  }

  #ofValueSet(url: string): Member[] {
    const vocabulary = vocabularyAt(url, this.#context);
    this.isPartial ||= Boolean(vocabulary?.open);
    return vocabulary
      ? [...vocabulary.codes.values()].map((code) =>
          memberOf(code, vocabulary.source.namespace ?? url),
        )
      : this.#unlisted(url);
  }

  /** The codes that are in all that one `include` or `exclude` names. */
  ofPart(part: JsonObject): Member[] {
    const system = canonicalUrl(part.system);
    const sets = itemsOf(part.valueSet).map((url) => this.#ofValueSet(canonicalUrl(url) ?? ''));
    const [first = [], ...others] = system ? [this.#ofSystem(part, system), ...sets] : sets;
    const filters = others.map((members) => new Set(members.map(({ code }) => code)));
    return first.filter(({ code }) => filters.every((codes) => codes.has(code)));
  }

  ofExpansion(holder: JsonObject, parent?: string): Member[] {
    return objectsIn(holder.contains).flatMap((entry) => {
      if (entry.abstract === true || entry.code === undefined) {
        return this.ofExpansion(entry, parent);
      }

      const member = this.#listed(entry, canonicalUrl(entry.system) ?? '');
      Object.assign(
        member.data,
        plainJson({ parent, deprecated: entry.inactive === true || undefined }),
      );
      return [member, ...this.ofExpansion(entry, member.code)];
    });
  }

  membersOf({ expansion, compose }: JsonObject): Member[] {
    if (isObject(expansion) && expansion.contains) {
      const members = this.ofExpansion(expansion);
      this.isPartial = typeof expansion.total === 'number' && expansion.total > members.length;
      return members;
    }

    const [included = [], excluded = []] = ['include', 'exclude'].map((key) =>
      objectsIn(childOf(compose, key)).flatMap((part) => this.ofPart(part)),
    );
    const unwanted = new Set(excluded.map(identityOfMember));
    return included.filter((member) => !unwanted.has(identityOfMember(member)));
  }
}

/** The vocabulary that a value set takes whole, with nothing beside it. */
function wholeVocabulary({ compose }: JsonObject, context: ImportContext): Vocabulary | undefined {
  const [only, other] = objectsIn(childOf(compose, 'include'));
  const isWhole =
    only &&
    !other &&
    !only.concept &&
    !only.filter &&
    !only.valueSet &&
    !childOf(compose, 'exclude');
  return isWhole ? vocabularyAt(canonicalUrl(only.system), context) : undefined;
}

function codesOfMembers(
  members: Member[],
  namespace: string | undefined,
  context: ImportContext,
): JsonObject[] {
  const identities = new Set(members.map(identityOfMember));
  const taken = new Set<string>();
  return members.map((member) => {
    const { system, code, data } = member;
    const name = taken.has(code) ? `${code}-${taken.size + 1}` : code;
    if (name !== code) {
      context.lose(message('loss.codeOfTwoSystems'), `${system} ${code} → ${name}`);
    }

    taken.add(name);
    const hasParent = identities.has(
      identityOfMember({ ...member, code: textOrNothing(data.parent) ?? '' }),
    );
    const matches =
      namespace || !URL.canParse(system) ? undefined : [{ uri: standardIri(system, code) }];
    return { code: name, ...data, parent: hasParent ? data.parent : undefined, matches };
  });
}

export function importValueSet(
  resource: JsonObject,
  isAlone: boolean,
  context: ImportContext,
): void {
  const name = canonicalUrl(resource.url) ?? context.name;
  const whole = wholeVocabulary(resource, context);
  if (whole && !(isAlone && context.settings.id)) {
    context.lose(message('loss.wholeCodeSystem'), `${name} → ${whole.key}`);
    return;
  }

  const composition = new Composition(languageOfResource(resource, context), context);
  const members = [
    ...new Map(
      composition.membersOf(resource).map((member) => [identityOfMember(member), member]),
    ).values(),
  ];
  if (members.length === 0 && isAlone) {
    throw new Refusal(message('import.emptyValueSet', { name }));
  }
  if (members.length === 0) {
    context.lose(message('import.emptyValueSet', { name: 'a ValueSet' }), name);
    return;
  }

  const [system = '', otherSystem] = new Set(members.map((member) => member.system));
  const namespace = otherSystem === undefined && context.isForeign(system) ? system : undefined;
  const values = codesOfMembers(members, namespace, context);
  reportOtherElements(resource, ['compose', 'expansion'], context);
  context.drafts.push({
    kind: 'vocabulary',
    data: {
      ...vocabularyHeader(resource, isAlone, context),
      namespace,
      fragment: composition.isPartial || undefined,
      values,
    },
  });
}
