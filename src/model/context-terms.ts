// Checks that every name and code can be a term of the JSON-LD context.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import { difference } from '../source/collections.ts';
import { isScoped } from './fields.ts';
import type { Code, Model, Property, Term } from './model.ts';

/**
 * Protected by the W3C Verifiable Credentials 2.0 context, so a context that follows it cannot give
 * them another meaning.
 */
export const CREDENTIAL_TERMS: ReadonlySet<string> = new Set(
  `id type name description digestMultibase digestSRI mediaType VerifiableCredential EnvelopedVerifiableCredential
   VerifiablePresentation EnvelopedVerifiablePresentation JsonSchemaCredential JsonSchema BitstringStatusListCredential
   BitstringStatusList BitstringStatusListEntry DataIntegrityProof ... _sd _sd_alg aud cnf exp iat iss jku kid nbf sub x5u`.split(
    /\s+/,
  ),
);

/** Of those, the ones that a record may use in the meaning that they have there. */
export const SHARED_WITH_CREDENTIALS: ReadonlyMap<string, string> = new Map([
  ['name', 'https://schema.org/name'],
  ['description', 'https://schema.org/description'],
]);

const isPrefixed = ({ name, id, domain }: Term): boolean => name === `${domain}:${id}`;

/** The terms that go by their domain too, as `crvs:Person` does. */
export function prefixedTerms({ concepts, properties, credentials }: Model): Term[] {
  return [...concepts.values(), ...properties.values(), ...credentials.values()].filter(isPrefixed);
}

/** The domains that serve as a prefix. */
function prefixDomains(model: Model): string[] {
  return [...new Set(prefixedTerms(model).flatMap(({ domain }) => domain ?? []))];
}

export const prefixOfCode = (code: string): string | undefined => /^([^:/]+):/.exec(code)?.[1];

/**
 * Whether a JSON-LD context can turn a code into its IRI. One with `/` or `:` cannot be a term, so
 * it must need none.
 */
function canExpand({ code, vocabulary, iri }: Code): boolean {
  if (code.startsWith('@') || code.startsWith(':') || code === '__proto__') {
    return false;
  }
  if (!/[/:]/.test(code)) {
    return true;
  }

  const prefix = prefixOfCode(code);
  const prefixIsFree =
    prefix === undefined ||
    (prefix !== '_' &&
      !vocabulary.codes.has(prefix) &&
      !vocabulary.usedBy.some(({ name, alias }) => prefix === name || prefix === alias));
  return iri === vocabulary.codeNamespace + code && !code.includes('://') && prefixIsFree;
}

function checkNames(model: Model, report: Report): void {
  const owners = new Map<string, Message>([
    ['id', message('context.idAlias')],
    ['type', message('context.typeAlias')],
    ['xsd', message('context.xsdPrefix')],
    ...prefixDomains(model).map(
      (domain) => [domain, message('context.domainPrefix', { domain })] as const,
    ),
  ]);

  const typeNames = [...model.concepts.values(), ...model.credentials.values()].map(
    ({ name }) => name,
  );
  const notKeys = new Set(['xsd', ...prefixDomains(model), ...typeNames]);

  /**
   * With `hasScope`, a concept's scope gives the key its meaning, so it clashes with no other key.
   */
  function claim(name: string, owner: Message, place: Origin, hasScope: boolean): void {
    const earlier = owners.get(name);
    if (earlier && (!hasScope || notKeys.has(name))) {
      report('context-clash', place, message('context.clash', { name, owner, earlier }));
    } else if (!earlier && CREDENTIAL_TERMS.has(name) && !SHARED_WITH_CREDENTIALS.has(name)) {
      report('reserved-claim', place, message('context.reserved', { name }));
    }

    owners.set(name, earlier ?? owner);
  }

  const properties = [...model.properties.values()];
  const shared = properties.filter((property) => !isScoped(property));
  const termOwner = ({ kind, key }: Term): Message => message('context.term', { kind, key });
  const claimAlias = ({ alias, key, origin, owner }: Property): void => {
    if (alias) {
      claim(
        alias,
        message('context.alias', { key }),
        at(origin, 'schema_org_equivalent'),
        Boolean(owner) && !['id', 'type'].includes(alias),
      );
    }
  };

  for (const term of [...model.concepts.values(), ...shared, ...model.credentials.values()]) {
    claim(
      term.name,
      termOwner(term),
      at(term.origin, 'id'),
      term.kind === 'property' && ['id', 'type'].includes(term.name),
    );
    if (isPrefixed(term) && term.source.iri) {
      report(
        'context-clash',
        at(term.origin, 'iri'),
        message('name.prefixedWithIri', { name: term.name }),
      );
    }
  }

  shared.forEach(claimAlias);
  for (const own of difference(properties, new Set(shared))) {
    claim(own.name, termOwner(own), at(own.origin, 'id'), true);
    claimAlias(own);
  }
}

/** The W3C context fixes `id` and `type`, and nothing of ours is in force around a subject. */
function checkCredentialKeys({ credentials }: Model, report: Report): void {
  for (const { subject, origin } of credentials.values()) {
    const ordinary = subject?.fields.find(({ name }) => name === 'id' || name === 'type');
    if (ordinary) {
      const names = { name: ordinary.name, concept: subject?.key };
      report(
        'reserved-claim',
        at(origin, 'subject_concept'),
        message('context.ordinaryInCredential', names),
      );
    }
  }
}

export function checkContextTerms(model: Model, report: Report): void {
  checkNames(model, report);
  checkCredentialKeys(model, report);

  for (const vocabulary of model.vocabularies.values()) {
    const obstacle = [...vocabulary.codes.values()].find((code) => !canExpand(code));
    if (!obstacle) {
      continue;
    }

    vocabulary.literalCodes = true;
    report(
      'literal-codes',
      at(obstacle.origin, 'code'),
      message('context.literalCodes', { code: obstacle.code, vocabulary: vocabulary.key }),
    );
  }
}
