id: available_languages
label: {en: Languages, fr: Langues, es: Idiomas}
definition:
  en: Every language that the notice exists in.
  fr: Toutes les langues dans lesquelles l’avis existe.
  es: Todos los idiomas en que existe el aviso.
type: string
cardinality: multiple
vocabulary: language
category: notice
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: available_languages
    uri: https://publicschema.org/available_languages
    match: exact
