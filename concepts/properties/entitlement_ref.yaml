id: entitlement_ref
label: {en: Entitlement, fr: Droit, es: Derecho}
definition:
  en: The URI of the entitlement that this pays.
  fr: L’URI du droit que ce paiement règle.
  es: El URI del derecho que este pago atiende.
type: uri
references: sp/Entitlement
category: payment
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: entitlement_ref
    uri: https://publicschema.org/entitlement_ref
    match: exact
