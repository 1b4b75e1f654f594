id: domicile
label: {en: Home address, fr: Domicile, es: Domicilio}
definition:
  en: Where the person normally lives.
  fr: Là où la personne habite d’ordinaire.
  es: Donde la persona vive normalmente.
type: concept:Address
category: contact
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: domicile
    uri: https://publicschema.org/domicile
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: domicile
    uri: http://data.europa.eu/m8g/domicile
    match: close
