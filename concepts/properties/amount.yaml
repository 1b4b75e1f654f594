id: amount
label: {en: Amount, fr: Montant, es: Importe}
definition:
  en: The sum due, in main units of the currency, not cents.
  fr: La somme due, en unités principales de la monnaie, non en centimes.
  es: La suma debida, en unidades principales de la moneda, no en céntimos.
type: decimal
minimum: 0
category: benefit
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: amount
    uri: https://publicschema.org/amount
    match: exact
