id: party_2
domain: crvs
label: {en: Second spouse, fr: Second conjoint, es: Segundo cónyuge}
definition:
  en: The other spouse.
  fr: L’autre conjoint.
  es: El otro cónyuge.
type: concept:crvs/Person
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: party_2
    uri: https://publicschema.org/crvs/party_2
    match: exact
