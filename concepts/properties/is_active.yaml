id: is_active
label: {en: Current, fr: En cours, es: Vigente}
definition:
  en: True while the membership lasts.
  fr: Vrai tant que dure l’appartenance.
  es: Verdadero mientras dura la pertenencia.
type: boolean
category: membership
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: is_active
    uri: https://publicschema.org/is_active
    match: exact
