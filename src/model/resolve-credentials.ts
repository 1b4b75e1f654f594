// Resolves credentials: their claims, and who decides whether each is disclosed.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message } from '../messages/message.ts';
import { didYouMean } from '../messages/wording.ts';
import type { SourceOf } from '../source/schemas.ts';
import { keysOf } from './fields.ts';
import type { Lookup } from './lookup.ts';
import type { Claim, Concept, Credential, Disclosure, Model, TermBase } from './model.ts';

export function createCredential(base: TermBase, source: SourceOf<'credential'>): Credential {
  return { ...base, kind: 'credential', source, included: [], claims: [] };
}

const snakeCase = (name: string): string =>
  name.replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})/gu, '_').toLowerCase();

const claimsOf = (concept: Concept | undefined, under: string[]): Claim[] =>
  (concept?.fields ?? []).map((field) => ({
    path: [...under, field.name],
    field,
    disclosure: 'optional',
  }));

function linkClaims(credential: Credential, model: Model, lookup: Lookup): void {
  const { source, origin, domain } = credential;
  const conceptNamed = (name: string, place: Origin): Concept | undefined =>
    lookup.term(model.concepts, 'concept', name, place, domain);

  credential.subject = conceptNamed(source.subject_concept, at(origin, 'subject_concept'));
  credential.claims = claimsOf(credential.subject, []);

  const taken = new Set(credential.subject?.fields.flatMap(keysOf));
  const place = at(origin, 'included_concepts');
  for (const concept of lookup.each(source.included_concepts, place, conceptNamed)) {
    const key = snakeCase(concept.id);
    if (taken.has(key)) {
      lookup.report(
        'context-clash',
        place,
        message('credential.keyTaken', { concept: concept.key, key }),
      );
    }

    taken.add(key);
    credential.included.push({ key, concept, disclosure: 'optional' });
    credential.claims.push(...claimsOf(concept, [key]));
  }
}

/** Each claim and included concept, by the name that `disclosure` gives it. */
export function disclosablesOf({
  claims,
  included,
}: Credential): Map<string, { disclosure: Disclosure }> {
  return new Map<string, { disclosure: Disclosure }>([
    ...included.map((part) => [part.key, part] as const),
    ...claims.map((claim) => [claim.path.join('.'), claim] as const),
  ]);
}

function applyDisclosure(credential: Credential, report: Report): void {
  const disclosables = disclosablesOf(credential);

  for (const disclosure of ['always', 'selective'] as const) {
    credential.source.disclosure?.[disclosure]?.forEach((path, index) => {
      const place = at(credential.origin, 'disclosure', disclosure, index);
      const claim = disclosables.get(path);
      if (!claim) {
        const unknown = message('credential.noClaim', { credential: credential.key, path });
        report('dangling-reference', place, unknown, didYouMean(path, disclosables.keys()));
      } else if (claim.disclosure !== 'optional') {
        report('duplicate-id', place, message('credential.twoRules', { path }));
      } else {
        claim.disclosure = disclosure;
      }
    });
  }
}

/** What every verifier sees cannot stand inside something that the holder may withhold. */
function discloseContainers({ included, claims, origin }: Credential, report: Report): void {
  for (const part of included) {
    const shown = claims.find(
      ({ path, disclosure }) => path[0] === part.key && disclosure === 'always',
    );
    if (!shown) {
      continue;
    }

    if (part.disclosure === 'selective') {
      const conflict = message('credential.shownInsideHidden', {
        path: shown.path.join('.'),
        key: part.key,
      });

      report('wrong-value', at(origin, 'disclosure', 'selective'), conflict);
    } else {
      part.disclosure = 'always';
    }
  }
}

export function linkCredential(credential: Credential, model: Model, lookup: Lookup): void {
  linkClaims(credential, model, lookup);
  applyDisclosure(credential, lookup.report);
  discloseContainers(credential, lookup.report);
}
