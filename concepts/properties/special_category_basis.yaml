id: special_category_basis
label: {en: Basis for sensitive data, fr: Base pour les données sensibles, es: Base para datos sensibles}
definition:
  en: The further ground needed for data on health, beliefs, origin or biometrics.
  fr: Le fondement supplémentaire qu’exigent les données de santé, de convictions, d’origine ou biométriques.
  es: El fundamento adicional que exigen los datos de salud, creencias, origen o biometría.
type: string
cardinality: multiple
vocabulary: special-category-basis
category: processing
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: special_category_basis
    uri: https://publicschema.org/special_category_basis
    match: exact
