id: payment_date
label: {en: Paid on, fr: Date du versement, es: Fecha del pago}
definition:
  en: The day the money was sent, or the attempt made.
  fr: Le jour de l’envoi de l’argent ou de la tentative.
  es: El día en que se envió el dinero o se intentó.
type: date
category: payment
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: payment_date
    uri: https://publicschema.org/payment_date
    match: exact
