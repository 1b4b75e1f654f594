id: given_name
label: {en: Given name, fr: Prénom, es: Nombre de pila}
synonyms:
  en: [first name, forename, first names, given names]
  fr: [prénoms]
  es: [nombre, nombres, primer nombre]
definition:
  en: The personal name or names, without the family name.
  fr: Le ou les prénoms, sans le nom de famille.
  es: El nombre o nombres propios, sin los apellidos.
type: string
category: identity
schema_org_equivalent: schema:givenName
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: given_name
    uri: https://publicschema.org/given_name
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: givenName
    uri: http://xmlns.com/foaf/0.1/givenName
    match: exact
