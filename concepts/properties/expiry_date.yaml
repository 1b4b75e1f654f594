id: expiry_date
label: {en: Expiry date, fr: Date d’expiration, es: Fecha de caducidad}
definition:
  en: The day its validity runs out.
  fr: Le jour où sa validité prend fin.
  es: El día en que se agota su validez.
type: date
category: dates
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: expiry_date
    uri: https://publicschema.org/expiry_date
    match: exact
