// Checks that every name and code can be a term of the JSON-LD context.
import { at, type Origin, type Report } from '../messages/diagnostic.ts';
import { message, type Message } from '../messages/message.ts';
import type { Code, Model } from './model.ts';
import { codeSegment } from './urls.ts';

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

/** The domains that serve as a prefix, as in `crvs:Person`. */
export function prefixDomains(model: Model): string[] {
  const named = [
    ...model.concepts.values(),
    ...model.properties.values(),
    ...model.credentials.values(),
  ];
  return [
    ...new Set(named.flatMap(({ name, id, domain }) => (domain && name !== id ? domain : []))),
  ];
}

export const prefixOfCode = (code: string): string | undefined => /^([^:/]+):/.exec(code)?.[1];

/**
 * Whether a JSON-LD context can turn a code into its IRI. One with `/` or `:` cannot be a term, so
 * it must need none.
 */
function canExpand({ code, vocabulary }: Code): boolean {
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
  return codeSegment(code) === code && !code.includes('://') && prefixIsFree;
}

export function checkContextTerms(model: Model, report: Report): void {
  const owners = new Map<string, Message>([
    ['id', message('context.idAlias')],
    ['type', message('context.typeAlias')],
    ['xsd', message('context.xsdPrefix')],
  ]);

  for (const domain of prefixDomains(model)) {
    owners.set(domain, message('context.domainPrefix', { domain }));
  }

  function claim(name: string, owner: Message, place: Origin): void {
    const earlier = owners.get(name);
    if (earlier) {
      report('context-clash', place, message('context.clash', { name, owner, earlier }));
    } else if (CREDENTIAL_TERMS.has(name) && !SHARED_WITH_CREDENTIALS.has(name)) {
      report('reserved-claim', place, message('context.reserved', { name }));
    }

    owners.set(name, earlier ?? owner);
  }

  for (const term of [
    ...model.concepts.values(),
    ...model.properties.values(),
    ...model.credentials.values(),
  ]) {
    claim(
      term.name,
      message('context.term', { kind: term.kind, key: term.key }),
      at(term.origin, 'id'),
    );
  }

  for (const { alias, key, origin } of model.properties.values()) {
    if (alias) {
      claim(alias, message('context.alias', { key }), at(origin, 'schema_org_equivalent'));
    }
  }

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
