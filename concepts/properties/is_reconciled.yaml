id: is_reconciled
label: {en: Reconciled, fr: Rapproché, es: Conciliado}
definition:
  en: True once the payment has been found in the provider’s statement.
  fr: Vrai dès que le versement a été retrouvé dans le relevé du prestataire.
  es: Verdadero cuando el pago se ha localizado en el extracto del proveedor.
type: boolean
category: payment
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: is_reconciled
    uri: https://publicschema.org/is_reconciled
    match: exact
