id: registration-status
domain: crvs
label: {en: Registration status, fr: État de l’enregistrement, es: Estado de la inscripción}
definition:
  en: The stages of an entry in a civil register.
  fr: Les stades d’un acte d’état civil.
  es: Las etapas de un asiento del registro civil.
values:
  - code: declared
    label: {en: Declared, fr: Déclaré, es: Declarado}
  - code: pending_validation
    label: {en: Being checked, fr: En cours de contrôle, es: En revisión}
  - code: registered
    label: {en: Registered, fr: Enregistré, es: Inscrito}
  - code: rejected
    label: {en: Rejected, fr: Rejeté, es: Rechazado}
  - code: cancelled
    label: {en: Cancelled, fr: Annulé, es: Anulado}
  - code: corrected
    label: {en: Corrected, fr: Rectifié, es: Rectificado}
  - code: archived
    label: {en: Archived, fr: Archivé, es: Archivado}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: registration-status
    uri: https://publicschema.org/vocab/crvs/registration-status
    match: exact
