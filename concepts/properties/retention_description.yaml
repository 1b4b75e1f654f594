id: retention_description
label: {en: Retention, fr: Conservation, es: Conservación}
definition:
  en: In plain words, how long the data is kept.
  fr: En termes simples, combien de temps les données sont gardées.
  es: En palabras llanas, cuánto tiempo se guardan los datos.
type: string
category: notice
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: retention_description
    uri: https://publicschema.org/retention_description
    match: exact
