id: livestock_type
label: {en: Livestock, fr: Élevage, es: Ganado}
definition:
  en: The kinds of animal kept.
  fr: Les espèces élevées.
  es: Las clases de animales que se crían.
type: string
cardinality: multiple
vocabulary: livestock-type
category: farming
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: livestock_type
    uri: https://publicschema.org/livestock_type
    match: exact
