import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { counted, listed } from '../messages/wording.ts';
import { groupBy } from '../source/collections.ts';
import { termsOf, type Model, type Term } from './model.ts';
import { primaryLanguage, type Text } from './text.ts';

function reportMissingTranslations(model: Model, report: Report): void {
  const wordings: { name: string; origin: Origin; text: Text }[] = [];
  for (const term of termsOf(model)) {
    const codes = term.kind === 'vocabulary' ? term.codes.values() : [];
    for (const item of [term, ...codes])
      for (const key of ['label', 'definition'] as const)
        if (item.source[key] !== undefined)
          wordings.push({ name: term.key, origin: at(item.origin, key), text: item[key] });
  }
  for (const language of model.settings.languages) {
    const missing = wordings.filter(({ text }) => !(language in text) && !(primaryLanguage(language) in text));
    const perTerm = [...groupBy(missing, ({ name }) => name)].sort(([, a], [, b]) => b.length - a.length);
    const [first] = missing;
    if (first)
      report(
        'missing-translation',
        first.origin,
        `no ${language} text for ${counted(missing.length, 'label or definition', 'labels and definitions')}; this is the first`,
        `translate ${listed(perTerm.map(([name, texts]) => `${name} (${texts.length})`))}`,
      );
  }
}

function reportDeprecatedUse(model: Model, report: Report): void {
  function check(user: Term, used: Term | undefined, key: string): void {
    if (used?.deprecated && !user.deprecated)
      report(
        'deprecated-use',
        at(user.origin, key),
        `${user.key} uses the deprecated ${used.kind} ${used.key}`,
        used.replacedBy ? `its successor is ${used.replacedBy.key}` : 'stop using it, or deprecate this term too',
      );
  }
  for (const concept of model.concepts.values())
    for (const supertype of concept.supertypes) check(concept, supertype, 'supertypes');
  for (const property of model.properties.values()) {
    check(property, property.range, 'type');
    check(property, property.vocabulary, 'vocabulary');
    for (const concept of property.usedBy) check(concept, property, 'properties');
  }
  for (const credential of model.credentials.values()) {
    check(credential, credential.subject, 'subject_concept');
    for (const { concept } of credential.included) check(credential, concept, 'included_concepts');
  }
}

/** Warnings: the model is sound, but a maintainer should look. */
export function lintModel(model: Model, report: Report): void {
  reportMissingTranslations(model, report);
  reportDeprecatedUse(model, report);
  // What uses a term may be in a file that could not be read.
  if (model.source.unreadableIds.length > 0) return;
  for (const term of [...model.properties.values(), ...model.vocabularies.values()]) {
    const user = term.kind === 'property' ? 'concept' : 'property';
    if (term.usedBy.length === 0 && !term.deprecated)
      report(
        'unused-term',
        at(term.origin, 'id'),
        `no ${user} uses the ${term.kind} ${term.key}`,
        `name it in a ${user}, or remove it`,
      );
  }
}
