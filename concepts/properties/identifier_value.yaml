id: identifier_value
label: {en: Identifier value, fr: Valeur de l’identifiant, es: Valor del identificador}
synonyms:
  en: [ID number]
  fr: [numéro d’identification]
  es: [número de identificación]
definition:
  en: The number or code itself, as text, with any leading zeros.
  fr: Le numéro ou le code lui-même, en texte, zéros initiaux compris.
  es: El número o código en sí, como texto y con sus ceros iniciales.
type: string
min_length: 1
category: identity
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: identifier_value
    uri: https://publicschema.org/identifier_value
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: notation
    uri: http://www.w3.org/2004/02/skos/core#notation
    match: close
