id: address_area
label: {en: Neighbourhood, fr: Quartier, es: Barrio}
definition:
  en: A named part of the town or village.
  fr: Une partie de la ville ou du village qui porte un nom.
  es: Una parte con nombre de la ciudad o del pueblo.
type: string
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: address_area
    uri: https://publicschema.org/address_area
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: addressArea
    uri: http://www.w3.org/ns/locn#addressArea
    match: exact
