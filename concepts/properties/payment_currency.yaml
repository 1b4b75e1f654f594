id: payment_currency
label: {en: Currency paid, fr: Monnaie du versement, es: Moneda del pago}
definition:
  en: The currency that the sum was sent in.
  fr: La monnaie dans laquelle la somme a été envoyée.
  es: La moneda en que se envió la suma.
type: string
vocabulary: currency
category: payment
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: payment_currency
    uri: https://publicschema.org/payment_currency
    match: exact
