id: sex_at_birth
domain: crvs
label: {en: Sex at birth, fr: Sexe à la naissance, es: Sexo al nacer}
definition:
  en: The sex noted when the child was born.
  fr: Le sexe constaté quand l’enfant est né.
  es: El sexo anotado cuando nació el niño.
type: string
vocabulary: sex
category: event
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: sex_at_birth
    uri: https://publicschema.org/crvs/sex_at_birth
    match: exact
