id: weight_at_birth
domain: crvs
label: {en: Birth weight, fr: Poids de naissance, es: Peso al nacer}
synonyms:
  en: [birthweight]
  fr: [poids à la naissance]
  es: [peso de nacimiento]
definition:
  en: The first weight taken, in grams.
  fr: Le premier poids relevé, en grammes.
  es: El primer peso tomado, en gramos.
type: decimal
unit: g
minimum: 0
category: event
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: weight_at_birth
    uri: https://publicschema.org/crvs/weight_at_birth
    match: exact
