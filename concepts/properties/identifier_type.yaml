id: identifier_type
label: {en: Identifier type, fr: Type d’identifiant, es: Tipo de identificador}
definition:
  en: What sort of number or code this is.
  fr: La nature de ce numéro ou de ce code.
  es: Qué clase de número o código es.
type: string
vocabulary: identifier-type
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: identifier_type
    uri: https://publicschema.org/identifier_type
    match: exact
