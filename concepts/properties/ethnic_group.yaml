id: ethnic_group
label: {en: Ethnic group, fr: Groupe ethnique, es: Grupo étnico}
definition:
  en: The people or community that the person says they belong to.
  fr: Le peuple ou la communauté dont la personne dit faire partie.
  es: El pueblo o la comunidad a que la persona dice pertenecer.
type: string
category: demographics
sensitivity: restricted
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: ethnic_group
    uri: https://publicschema.org/ethnic_group
    match: exact
