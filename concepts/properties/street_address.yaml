id: street_address
label: {en: Street, fr: Rue, es: Calle}
definition:
  en: The street line of the address.
  fr: La ligne de l’adresse qui donne la voie.
  es: La línea de la dirección que indica la vía.
type: string
category: place
schema_org_equivalent: schema:streetAddress
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: street_address
    uri: https://publicschema.org/street_address
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: thoroughfare
    uri: http://www.w3.org/ns/locn#thoroughfare
    match: close
