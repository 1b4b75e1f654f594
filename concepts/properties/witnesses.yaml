id: witnesses
domain: crvs
label: {en: Witnesses, fr: Témoins, es: Testigos}
definition:
  en: Those who attest that the marriage took place.
  fr: Ceux qui attestent que le mariage a eu lieu.
  es: Quienes dan fe de que el matrimonio se celebró.
type: concept:crvs/Person
cardinality: multiple
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: witnesses
    uri: https://publicschema.org/crvs/witnesses
    match: exact
