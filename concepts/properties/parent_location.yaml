id: parent_location
label: {en: Within, fr: Situé dans, es: Dentro de}
definition:
  en: The next larger area.
  fr: La zone immédiatement plus grande.
  es: La zona inmediatamente mayor.
type: concept:Location
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: parent_location
    uri: https://publicschema.org/parent_location
    match: exact
