id: entitlement-status
domain: sp
label: {en: Entitlement status, fr: État du droit, es: Estado del derecho}
definition:
  en: The stages of a benefit that is owed.
  fr: Les stades d’une prestation due.
  es: Las etapas de una prestación debida.
values:
  - code: pending
    label: {en: Awaiting approval, fr: En attente d’accord, es: Pendiente de aprobación}
  - code: approved
    label: {en: Approved, fr: Accordé, es: Aprobado}
  - code: suspended
    label: {en: Suspended, fr: Suspendu, es: Suspendido}
  - code: rejected
    label: {en: Rejected, fr: Refusé, es: Rechazado}
  - code: cancelled
    label: {en: Cancelled, fr: Annulé, es: Anulado}
  - code: expired
    label: {en: Lapsed, fr: Périmé, es: Caducado}
  - code: partially_fulfilled
    label: {en: Partly delivered, fr: Servi en partie, es: Entregado en parte}
  - code: fulfilled
    label: {en: Delivered, fr: Servi, es: Entregado}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: entitlement-status
    uri: https://publicschema.org/vocab/sp/entitlement-status
    match: exact
