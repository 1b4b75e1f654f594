id: payment_status
label: {en: Payment status, fr: État du versement, es: Estado del pago}
definition:
  en: Whether the money has arrived.
  fr: Indique si l’argent est arrivé.
  es: Si el dinero ha llegado.
type: string
vocabulary: payment-status
category: payment
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: payment_status
    uri: https://publicschema.org/payment_status
    match: exact
