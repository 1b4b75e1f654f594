id: effective_date
label: {en: In force from, fr: Date d’effet, es: En vigor desde}
definition:
  en: The first day on which it may be relied on.
  fr: Le premier jour où l’on peut s’en prévaloir.
  es: El primer día en que se puede invocar.
type: date
category: dates
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: effective_date
    uri: https://publicschema.org/effective_date
    match: exact
