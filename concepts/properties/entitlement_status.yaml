id: entitlement_status
domain: sp
label: {en: Entitlement status, fr: État du droit, es: Estado del derecho}
definition:
  en: Whether the benefit is approved, and how much of it has been delivered.
  fr: Indique si la prestation est accordée et quelle part en a été servie.
  es: Si la prestación está aprobada y cuánto de ella se ha entregado.
type: string
vocabulary: sp/entitlement-status
category: benefit
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: entitlement_status
    uri: https://publicschema.org/sp/entitlement_status
    match: exact
