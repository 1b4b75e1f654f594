id: full_address
label: {en: Full address, fr: Adresse complète, es: Dirección completa}
definition:
  en: The address as one text, landmarks included where streets have no names.
  fr: L’adresse en un seul texte, avec des repères là où les rues n’ont pas de nom.
  es: La dirección en un solo texto, con puntos de referencia donde las calles no tengan nombre.
type: string
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: full_address
    uri: https://publicschema.org/full_address
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: fullAddress
    uri: http://www.w3.org/ns/locn#fullAddress
    match: exact
