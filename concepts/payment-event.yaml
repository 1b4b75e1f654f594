id: PaymentEvent
label: {en: Payment, fr: Versement, es: Pago}
definition:
  en: One attempt to get money to a recipient. A retry is a new record.
  fr: Une tentative de faire parvenir de l’argent à un destinataire. Une nouvelle tentative est un nouvel enregistrement.
  es: Un intento de hacer llegar dinero a un destinatario. Un reintento es un registro nuevo.
featured: true
supertypes: [Event]
properties:
  - entitlement_ref
  - enrollment_ref
  - recipient
  - payment_amount
  - payment_currency
  - payment_date
  - payment_status
  - delivery_channel
  - failure_reason
  - is_reconciled
recommended: [recipient, payment_date]
rules:
  # A register with one currency may leave it out.
  - id: amount-has-currency
    when: {payment_amount: {present: true}}
    then: {payment_currency: {present: true}}
    severity: warning
examples:
  - entitlement_ref: https://registry.example.org/entitlements/5530
    recipient: https://registry.example.org/people/4421
    payment_amount: 25000
    payment_currency: xof
    payment_date: "2025-04-04"
    payment_status: paid
    delivery_channel: mobile_money
    is_reconciled: true
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: PaymentEvent
    uri: https://publicschema.org/PaymentEvent
    match: exact
