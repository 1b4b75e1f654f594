id: PaymentCredential
label: {en: Payment credential, fr: Attestation de versement, es: Credencial de pago}
definition:
  en: A receipt that lets a person prove a payment, and keep the amount to themselves.
  fr: Un reçu qui permet à une personne de prouver un versement, en gardant le montant pour elle.
  es: Un recibo que permite a una persona probar un pago y reservarse el importe.
subject_concept: Person
included_concepts: [PaymentEvent]
disclosure:
  always:
    - payment_event.payment_status
    - payment_event.payment_date
  selective:
    - name
    - given_name
    - family_name
    - date_of_birth
    - identifiers
    - payment_event.payment_amount
    - payment_event.payment_currency
    - payment_event.delivery_channel
    - payment_event.recipient
    - payment_event.identifiers
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: PaymentCredential
    uri: https://publicschema.org/schemas/credentials/PaymentCredential
    match: close
