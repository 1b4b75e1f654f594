id: end_date
label: {en: End date, fr: Date de fin, es: Fecha de fin}
definition:
  en: The last day on which it applies. Leave it out while no end is set.
  fr: Le dernier jour où cela s’applique. À omettre tant qu’aucune fin n’est fixée.
  es: El último día en que se aplica. Se omite mientras no haya fin fijado.
type: date
category: dates
schema_org_equivalent: schema:endDate
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: end_date
    uri: https://publicschema.org/end_date
    match: exact
