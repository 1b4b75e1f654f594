id: place_type
domain: crvs
label: {en: Kind of place, fr: Type de lieu, es: Tipo de lugar}
definition:
  en: Whether it happened in a health facility, at home or elsewhere.
  fr: Indique si cela s’est passé dans un établissement de santé, à domicile ou ailleurs.
  es: Si ocurrió en un centro de salud, en casa o en otro sitio.
type: string
vocabulary: crvs/place-type
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: place_type
    uri: https://publicschema.org/crvs/place_type
    match: exact
