id: party_1
domain: crvs
label: {en: First spouse, fr: Premier conjoint, es: Primer cónyuge}
definition:
  en: The spouse named first. The order has no meaning.
  fr: Le conjoint nommé en premier. L’ordre est sans portée.
  es: El cónyuge nombrado primero. El orden no significa nada.
type: concept:crvs/Person
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: party_1
    uri: https://publicschema.org/crvs/party_1
    match: exact
