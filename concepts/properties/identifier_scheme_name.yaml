id: identifier_scheme_name
label: {en: Scheme name, fr: Nom du système, es: Nombre del esquema}
definition:
  en: What people call the scheme.
  fr: Le nom courant du système.
  es: El nombre corriente del esquema.
type: string
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: identifier_scheme_name
    uri: https://publicschema.org/identifier_scheme_name
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: label
    uri: http://www.w3.org/2000/01/rdf-schema#label
    match: close
