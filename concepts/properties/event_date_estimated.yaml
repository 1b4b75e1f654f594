id: event_date_estimated
domain: crvs
label: {en: Date is estimated, fr: Date estimée, es: Fecha estimada}
definition:
  en: True if nobody could give the exact day.
  fr: Vrai si personne n’a pu donner le jour exact.
  es: Verdadero si nadie pudo dar el día exacto.
type: boolean
category: registration
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: event_date_estimated
    uri: https://publicschema.org/crvs/event_date_estimated
    match: exact
