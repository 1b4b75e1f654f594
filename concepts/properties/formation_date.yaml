id: formation_date
label: {en: Formed on, fr: Date de formation, es: Fecha de formación}
definition:
  en: The day the group began.
  fr: Le jour où le groupe s’est formé.
  es: El día en que empezó el grupo.
type: date
not_future: true
category: membership
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: formation_date
    uri: https://publicschema.org/formation_date
    match: exact
