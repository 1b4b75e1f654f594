id: parents
domain: crvs
label: {en: Parents, fr: Parents, es: Progenitores}
definition:
  en: The parents that the entry names.
  fr: Les parents que nomme l’acte.
  es: Los progenitores que nombra el asiento.
type: concept:crvs/Parent
cardinality: multiple
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: parents
    uri: https://publicschema.org/crvs/parents
    match: exact
