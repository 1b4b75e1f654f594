id: start_date
label: {en: Start date, fr: Date de début, es: Fecha de inicio}
definition:
  en: The first day on which it applies.
  fr: Le premier jour où cela s’applique.
  es: El primer día en que se aplica.
type: date
category: dates
schema_org_equivalent: schema:startDate
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: start_date
    uri: https://publicschema.org/start_date
    match: exact
