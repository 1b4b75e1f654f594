id: birth_type
domain: crvs
label: {en: Single or multiple birth, fr: Naissance simple ou multiple, es: Parto simple o múltiple}
definition:
  en: How many children the delivery brought.
  fr: Combien d’enfants sont nés de l’accouchement.
  es: Cuántos niños nacieron en el parto.
type: string
vocabulary: crvs/birth-type
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: birth_type
    uri: https://publicschema.org/crvs/birth_type
    match: exact
