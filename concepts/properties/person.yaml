id: person
label: {en: Person, fr: Personne, es: Persona}
definition:
  en: Whom this record is about.
  fr: La personne sur qui porte cet enregistrement.
  es: A quién se refiere este registro.
type: concept:Person
category: membership
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: person
    uri: https://publicschema.org/person
    match: exact
