id: payment_amount
label: {en: Amount paid, fr: Montant versé, es: Importe pagado}
definition:
  en: The sum sent, in main units of the currency.
  fr: La somme envoyée, en unités principales de la monnaie.
  es: La suma enviada, en unidades principales de la moneda.
type: decimal
minimum: 0
category: payment
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: payment_amount
    uri: https://publicschema.org/payment_amount
    match: exact
