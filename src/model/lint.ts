// Warnings about a model that is sound, but that a maintainer should look at.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { bestLanguage } from '../messages/languages.ts';
import { message } from '../messages/message.ts';
import { shortList } from '../messages/wording.ts';
import { isBorrowed } from '../source/bases/borrowed.ts';
import { groupBy } from '../source/collections.ts';
import type { Field } from './field-types.ts';
import { allFieldsOf, termsInValues } from './fields.ts';
import {
  termsOf,
  type Concept,
  type Credential,
  type Model,
  type Profile,
  type Term,
} from './model.ts';
import type { Text } from './text.ts';

interface WordedPlace {
  term: string;
  origin: Origin;
  text: Text;
}

/** Every label and definition that the sources give, of terms and of codes. */
function wordingsOf(model: Model): WordedPlace[] {
  return termsOf(model).flatMap((term) => {
    const codes = term.kind === 'vocabulary' ? term.codes.values() : [];
    return [term, ...codes].flatMap((item) =>
      (['label', 'definition'] as const)
        .filter((key) => item.source[key] !== undefined)
        .map((key) => ({ term: term.key, origin: at(item.origin, key), text: item[key] })),
    );
  });
}

/** The wording that refinements and rules give. */
function demandWordingsOf({ concepts }: Model): WordedPlace[] {
  return [...concepts.values()].flatMap((concept) => {
    const term = concept.key;
    const refined = allFieldsOf(concept).flatMap((field) => {
      const own = field.refinements.find(({ by }) => by === concept);
      const keys = (['label', 'definition'] as const).filter(
        (key) => own?.source[key] !== undefined,
      );
      return keys.map((key) => ({
        term,
        origin: at(own?.origin ?? concept.origin, key),
        text: field[key],
      }));
    });

    const rules = concept.rules.filter(
      ({ declaredBy, source }) => declaredBy === concept && source.message !== undefined,
    );
    return [
      ...refined,
      ...rules.map((rule) => ({ term, origin: at(rule.origin, 'message'), text: rule.message })),
    ];
  });
}

function reportMissingTranslations(model: Model, wordings: WordedPlace[], report: Report): void {
  for (const language of model.settings.languages) {
    const missing = wordings.filter(
      ({ text }) => !(language in text) && !bestLanguage(language, Object.keys(text)),
    );
    const [first] = missing;
    if (!first) {
      continue;
    }

    const perTerm = [...groupBy(missing, ({ term }) => term)].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    const terms = shortList(perTerm.map(([term, texts]) => `${term} (${texts.length})`));
    const names = { language, count: missing.length, terms };
    if (isBorrowed(first.origin)) {
      report(
        'missing-translation',
        at(model.settings.origin, 'extends'),
        message('base.untranslated', names),
      );
    } else {
      report('missing-translation', first.origin, message('lint.untranslated', names));
    }
  }
}

/** A concept may go on listing a deprecated property, since that is what keeps it valid. */
function reportDeprecatedUse(model: Model, report: Report): void {
  function check(user: Term, used: Term | undefined, key: string): void {
    if (used?.deprecated && !user.deprecated) {
      report(
        'deprecated-use',
        at(user.origin, key),
        message('lint.deprecatedUse', { user: user.key, kind: used.kind, used: used.key }),
        used.replacedBy && message('lint.successor', { successor: used.replacedBy.key }),
      );
    }
  }

  for (const concept of model.concepts.values()) {
    for (const supertype of concept.supertypes) {
      check(concept, supertype, 'supertypes');
    }
  }

  for (const property of model.properties.values()) {
    for (const { range, vocabulary } of property.types) {
      check(property, range, 'type');
      check(property, vocabulary, 'vocabulary');
    }
  }

  for (const credential of model.credentials.values()) {
    check(credential, credential.subject, 'subject_concept');
    for (const { concept } of credential.included) {
      check(credential, concept, 'included_concepts');
    }
  }
}

/** The terms that the values of a field depend on. */
const foundationsOf = ({ property, types }: Field): Term[] => [property, ...termsInValues(types)];

/** A break in a draft blocks review as soon as a stable term rests on it. */
function reportDraftFoundations(model: Model, report: Report): void {
  function check(user: Concept | Credential | Profile, used: Term[]): void {
    const drafts = new Set(used.filter(({ maturity }) => maturity === 'draft'));
    if (user.maturity !== 'draft' && drafts.size > 0) {
      const { maturity, kind } = user;
      const terms = shortList([...drafts].map((term) => `${term.kind} ${term.key}`));
      const key = user.kind === 'profile' ? user.id : user.key;
      report(
        'rests-on-draft',
        at(user.origin, 'maturity'),
        message('lint.restsOnDraft', { maturity, kind, key, terms }),
      );
    }
  }

  for (const concept of model.concepts.values()) {
    const stated = concept.fields.filter(
      ({ declaredBy, refinements }) => declaredBy === concept || refinements.at(-1)?.by === concept,
    );

    check(concept, [...concept.supertypes, ...stated.flatMap(foundationsOf)]);
  }

  for (const credential of model.credentials.values()) {
    check(
      credential,
      [credential.subject ?? [], ...credential.included.map(({ concept }) => concept)].flat(),
    );
  }

  for (const profile of model.profiles.values()) {
    check(profile, [...profile.concepts.keys(), ...profile.vocabularies.keys()]);
  }
}

export function lintModel(model: Model, report: Report): void {
  const wordings = wordingsOf(model);
  const isOwn = ({ origin }: WordedPlace): boolean => !isBorrowed(origin);

  reportMissingTranslations(model, [...wordings, ...demandWordingsOf(model)].filter(isOwn), report);
  reportMissingTranslations(
    model,
    wordings.filter((wording) => !isOwn(wording)),
    report,
  );
  reportDeprecatedUse(model, report);
  reportDraftFoundations(model, report);
  // What uses a term may be in a file that could not be read.
  if (model.source.unreadableIds.length > 0) {
    return;
  }

  for (const term of [...model.properties.values(), ...model.vocabularies.values()]) {
    const user = term.kind === 'property' ? 'concept' : 'property';
    if (term.usedBy.length === 0 && !term.deprecated) {
      report(
        'unused-term',
        at(term.origin, 'id'),
        message('lint.unused', { user, kind: term.kind, key: term.key }),
      );
    }
  }
}
