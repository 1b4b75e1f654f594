id: identifier_scheme_id
label: {en: Scheme identifier, fr: Identifiant du système, es: Identificador del esquema}
definition:
  en: A stable name, ideally a URI, for the scheme within which the value is unique.
  fr: Un nom stable, de préférence une URI, pour le système dans lequel la valeur est unique.
  es: Un nombre estable, a ser posible un URI, del esquema en que el valor es único.
type: string
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: identifier_scheme_id
    uri: https://publicschema.org/identifier_scheme_id
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: conformsTo
    uri: http://purl.org/dc/terms/conformsTo
    match: close
