id: payment-status
label: {en: Payment status, fr: État du versement, es: Estado del pago}
definition:
  en: What has become of money that was to be sent.
  fr: Ce qu’est devenu l’argent à envoyer.
  es: Qué ha sido del dinero que debía enviarse.
values:
  - code: pending
    label: {en: Not yet sent, fr: Pas encore envoyé, es: Aún no enviado}
  - code: processing
    label: {en: On its way, fr: En cours, es: En curso}
  - code: partial
    label: {en: Partly paid, fr: Versé en partie, es: Pagado en parte}
  - code: paid
    label: {en: Paid, fr: Versé, es: Pagado}
  - code: failed
    label: {en: Failed, fr: Échoué, es: Fallido}
    definition:
      en: Sent, but a fault stopped it.
      fr: Envoyé, mais arrêté par une panne.
      es: Enviado, pero un fallo lo detuvo.
  - code: returned
    label: {en: Returned, fr: Retourné, es: Devuelto}
    definition:
      en: It arrived or waited, and then came back.
      fr: Il est arrivé ou a attendu, puis est revenu.
      es: Llegó o estuvo esperando, y luego volvió.
  - code: rejected
    label: {en: Rejected, fr: Rejeté, es: Rechazado}
    definition:
      en: The provider refused the order.
      fr: Le prestataire a refusé l’ordre.
      es: El proveedor rechazó la orden.
  - code: cancelled
    label: {en: Cancelled, fr: Annulé, es: Anulado}
    definition:
      en: The payer called it off.
      fr: Le payeur y a renoncé.
      es: El pagador lo canceló.
system_mappings:
  openspp:
    values:
      - {code: issued, label: Issued, maps_to: pending}
      - {code: sent, label: Sent, maps_to: processing}
      - {code: reconciled, label: Reconciled, maps_to: paid}
      - {code: paid, label: Paid, maps_to: paid}
      - {code: failed, label: Failed, maps_to: failed}
      - {code: notpaid, label: Not Paid, maps_to: pending}
    unmapped_canonical: [partial, returned, rejected, cancelled]
  fhir_r4:
    vocabulary_name: PaymentStatusCodes
    values:
      - {code: paid, label: Paid, maps_to: paid}
      - {code: cleared, label: Cleared, maps_to: paid}
    unmapped_canonical: [pending, processing, partial, failed, returned, rejected, cancelled]
  openimis:
    vocabulary_name: BenefitConsumptionStatus
    values:
      - {code: CREATED, label: Created, maps_to: pending}
      - {code: ACCEPTED, label: Accepted, maps_to: processing}
      - {code: APPROVE_FOR_PAYMENT, label: Approve For Payment, maps_to: processing}
      - {code: REJECTED, label: Rejected, maps_to: rejected}
      - {code: DUPLICATE, label: Duplicate, maps_to: cancelled}
      - {code: PENDING_DELETION, label: Pending Deletion, maps_to: cancelled}
      - {code: RECONCILED, label: Reconciled, maps_to: paid}
    unmapped_canonical: [partial, failed, returned]
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: payment-status
    uri: https://publicschema.org/vocab/payment-status
    match: exact
