id: expiry_date
label: {en: Expiry date, fr: Date d’expiration, es: Fecha de caducidad}
synonyms:
  en: [expiration date, valid until]
  fr: [valable jusqu’au]
  es: [fecha de vencimiento, válido hasta]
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
