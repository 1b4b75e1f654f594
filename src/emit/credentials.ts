// The payload schema and the Type Metadata of each SD-JWT credential.
import type { Concept, Credential, Disclosure, Model } from '../model/model.ts';
import { defaultText, textIn, type Text } from '../model/text.ts';
import { absolute, artifactPaths } from '../model/urls.ts';
import type { JsonObject } from '../source/json.ts';
import type { Emitter } from './emitter.ts';
import { annotations, DIALECT, SchemaDefinitions } from './json-schema/definitions.ts';
import { allowing } from './json-schema/values.ts';
import { compactJsonText } from './json-text.ts';

export const vctOf = (model: Model, credential: Credential): string =>
  absolute(model.settings, artifactPaths(model).typeMetadata(credential));

/**
 * The claims in IANA's JWT registry that are about a token or its issuing. Those that describe a
 * person, such as `given_name`, belong under `credentialSubject`.
 */
const OTHER_REGISTERED_CLAIMS =
  `acr act amr at_hash auth_time azp c_hash client_id events may_act nonce scope sid sub_id
  sub_jwk toe txn updated_at vot vtm`.split(/\s+/);

/** Fits the payload as issued, with digests, and as verified, with any of its claims disclosed. */
function credentialSchema(model: Model, credential: Credential): JsonObject {
  const definitions = new SchemaDefinitions(model, 'disclosable');

  function record(concept: Concept, depth: number, under?: string, extra?: JsonObject): JsonObject {
    const claims = credential.claims.filter(
      ({ path }) => path.length === depth && (under === undefined || path[0] === under),
    );
    const shown = new Set(
      claims.filter(({ disclosure }) => disclosure === 'always').map(({ field }) => field),
    );
    return definitions.records.record(concept, { inline: true, shown, extra });
  }

  const included = Object.fromEntries(
    credential.included.map(({ key, concept }) => [key, record(concept, 2, key)]),
  );
  const text = { type: 'string' };
  const time = { type: 'number', description: 'Seconds since 1970.' };
  return {
    $schema: DIALECT,
    $id: absolute(model.settings, artifactPaths(model).credentialSchema(credential)),
    ...annotations(credential),
    type: 'object',
    properties: {
      vct: { const: vctOf(model, credential) },
      'vct#integrity': text,
      aka_vcts: { type: 'array', items: text },
      ...allowing(OTHER_REGISTERED_CLAIMS),
      iss: text,
      sub: text,
      jti: text,
      aud: true,
      iat: time,
      nbf: time,
      exp: time,
      cnf: { type: 'object' },
      status: { type: 'object' },
      _sd: { type: 'array', items: text },
      _sd_alg: text,
      credentialSubject: credential.subject && record(credential.subject, 1, undefined, included),
    },
    required: ['vct', 'credentialSubject'],
    additionalProperties: false,
    $defs: definitions.collect(),
  };
}

// Type Metadata says when a claim is *selectively* disclosable, so its words run the other way.
const SELECTIVELY: Record<Disclosure, string> = {
  always: 'never',
  selective: 'always',
  optional: 'allowed',
};

function typeMetadata(model: Model, credential: Credential): JsonObject {
  const { languages } = model.settings;
  const claim = (
    path: string[],
    disclosure: Disclosure,
    label: Text,
    mandatory = false,
  ): JsonObject => ({
    path: ['credentialSubject', ...path],
    sd: SELECTIVELY[disclosure],
    mandatory,
    display: languages.map((locale) => ({ locale, label: textIn(label, locale) })),
  });
  return {
    vct: vctOf(model, credential),
    name: defaultText(credential.label),
    description: defaultText(credential.definition) || undefined,
    display: languages.map((locale) => ({
      locale,
      name: textIn(credential.label, locale),
      description: textIn(credential.definition, locale) || undefined,
    })),
    claims: [
      claim([], 'always', credential.subject?.label ?? {}, true),
      ...credential.included.map(({ key, concept, disclosure }) =>
        claim([key], disclosure, concept.label),
      ),
      ...credential.claims.map(({ path, field, disclosure }) =>
        claim(path, disclosure, field.label, field.required),
      ),
    ],
  };
}

export const credentialsEmitter: Emitter = {
  id: 'credentials',
  kind: 'credentialSchema',
  label: { en: 'Payload schema', fr: 'Schéma du contenu', es: 'Esquema del contenido' },
  use: { en: 'Validate an SD-JWT VC', fr: 'Valider un SD-JWT VC', es: 'Validar un SD-JWT VC' },
  order: 3,
  otherKinds: {
    typeMetadata: {
      label: { en: 'Type Metadata', fr: 'Métadonnées de type', es: 'Metadatos de tipo' },
      use: {
        en: 'What a wallet reads at the vct',
        fr: 'Ce qu’un portefeuille lit à l’adresse vct',
        es: 'Lo que una cartera lee en el vct',
      },
      order: 4,
    },
  },
  mediaTypes: { 'schema.json': 'application/schema+json' },
  frozen: true,
  files(model) {
    const paths = artifactPaths(model);
    return [...model.credentials.values()].flatMap((term) => [
      {
        path: paths.credentialSchema(term),
        term,
        render: () => compactJsonText(credentialSchema(model, term)),
      },
      {
        path: paths.typeMetadata(term),
        term,
        kind: 'typeMetadata',
        mediaType: 'application/json',
        render: () => compactJsonText(typeMetadata(model, term)),
      },
    ]);
  },
};
