id: version
label: {en: Version, fr: Version, es: Versión}
definition:
  en: Which edition this is, as its publisher numbers them.
  fr: L’édition dont il s’agit, selon la numérotation de son éditeur.
  es: Qué edición es, según la numera quien la publica.
type: string
category: record
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: version
    uri: https://publicschema.org/version
    match: exact
