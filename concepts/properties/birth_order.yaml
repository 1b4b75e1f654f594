id: birth_order
domain: crvs
label: {en: Order of birth, fr: Rang de naissance, es: Orden de nacimiento}
definition:
  en: The child’s place in a multiple birth, from 1.
  fr: Le rang de l’enfant dans une naissance multiple, à partir de 1.
  es: El puesto del niño en un parto múltiple, desde 1.
type: integer
minimum: 1
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: birth_order
    uri: https://publicschema.org/crvs/birth_order
    match: exact
