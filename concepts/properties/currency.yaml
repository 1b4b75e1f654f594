id: currency
label: {en: Currency, fr: Monnaie, es: Moneda}
definition:
  en: The currency that the amount is in.
  fr: La monnaie dans laquelle le montant est exprimé.
  es: La moneda en que se expresa el importe.
type: string
vocabulary: currency
category: benefit
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: currency
    uri: https://publicschema.org/currency
    match: exact
