id: child
domain: crvs
label: {en: Child, fr: Enfant, es: Recién nacido}
definition:
  en: Who was born.
  fr: La personne qui est née.
  es: Quien nació.
type: concept:crvs/Person
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: child
    uri: https://publicschema.org/crvs/child
    match: exact
