import { at } from '../messages/diagnostic.ts';
import { didYouMean } from '../messages/wording.ts';
import type { SourceOf } from '../source/schemas.ts';
import type { Lookup } from './lookup.ts';
import { keysOf, type Claim, type Concept, type Credential, type Disclosure, type Model, type TermBase } from './model.ts';

export function createCredential(base: TermBase, source: SourceOf<'credential'>): Credential {
  return { ...base, kind: 'credential', source, included: [], claims: [] };
}

export const snakeCase = (name: string): string => name.replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})/gu, '_').toLowerCase();

const claimsOf = (concept: Concept | undefined, under: string[]): Claim[] =>
  (concept?.fields ?? []).map((field) => ({ path: [...under, field.property.name], field, disclosure: 'optional' }));

export function linkCredential(credential: Credential, model: Model, lookup: Lookup): void {
  const { source, origin, domain } = credential;
  const subject = lookup.term(model.concepts, 'concept', source.subject_concept, at(origin, 'subject_concept'), domain);
  const taken = new Set(subject?.fields.flatMap(({ property }) => keysOf(property)));
  credential.subject = subject;
  credential.claims = claimsOf(subject, []);
  for (const concept of lookup.each(source.included_concepts, at(origin, 'included_concepts'), (name, place) =>
    lookup.term(model.concepts, 'concept', name, place, domain),
  )) {
    const key = snakeCase(concept.id);
    if (taken.has(key))
      lookup.report(
        'context-clash',
        at(origin, 'included_concepts'),
        `${concept.key} would be included as ${key}, which the subject already has`,
        'remove it from included_concepts',
      );
    taken.add(key);
    credential.included.push({ key, concept, disclosure: 'optional' });
    credential.claims.push(...claimsOf(concept, [key]));
  }
  const rules = new Map<string, { disclosure: Disclosure }>([
    ...credential.claims.map((claim) => [claim.path.join('.'), claim] as const),
    ...credential.included.map((included) => [included.key, included] as const),
  ]);
  for (const disclosure of ['always', 'selective'] as const) {
    source.disclosure?.[disclosure]?.forEach((path, index) => {
      const place = at(origin, 'disclosure', disclosure, index);
      const rule = rules.get(path);
      if (!rule)
        lookup.report(
          'dangling-reference',
          place,
          `${credential.key} has no claim ${path}`,
          didYouMean(path, rules.keys()) ?? 'name a property of the subject, or included_concept.property',
        );
      else if (rule.disclosure !== 'optional')
        lookup.report('duplicate-id', place, `${path} has two disclosure rules`, 'keep one');
      else rule.disclosure = disclosure;
    });
  }
  // What every verifier sees cannot stand inside something that the holder may withhold.
  for (const included of credential.included) {
    const shown = credential.claims.find(({ path, disclosure }) => path[0] === included.key && disclosure === 'always');
    if (shown && included.disclosure === 'selective')
      lookup.report(
        'wrong-value',
        at(origin, 'disclosure', 'selective'),
        `${shown.path.join('.')} is always disclosed, but ${included.key} is selective`,
        'remove one of the two rules',
      );
    else if (shown) included.disclosure = 'always';
  }
}
