id: grievance-status
domain: sp
label: {en: Grievance status, fr: État de la réclamation, es: Estado de la reclamación}
definition:
  en: The stages in handling a complaint.
  fr: Les stades du traitement d’une réclamation.
  es: Las etapas de la tramitación de una queja.
values:
  - code: submitted
    label: {en: Received, fr: Reçue, es: Recibida}
  - code: under_review
    label: {en: Being examined, fr: À l’examen, es: En estudio}
  - code: resolved
    label: {en: Resolved, fr: Résolue, es: Resuelta}
  - code: closed
    label: {en: Closed, fr: Close, es: Cerrada}
  - code: escalated
    label: {en: Passed upwards, fr: Transmise plus haut, es: Elevada}
  - code: rejected
    label: {en: Rejected, fr: Rejetée, es: Desestimada}
  - code: withdrawn
    label: {en: Withdrawn, fr: Retirée, es: Retirada}
system_mappings:
  openspp:
    values:
      - {code: new, label: New, maps_to: submitted}
      - {code: in_progress, label: In Progress, maps_to: under_review}
      - {code: waiting, label: Waiting, maps_to: under_review}
      - {code: escalated, label: Escalated, maps_to: escalated}
      - {code: resolved, label: Resolved, maps_to: resolved}
      - {code: closed, label: Closed, maps_to: closed}
    unmapped_canonical: [rejected, withdrawn]
  openimis:
    values:
      - {code: Waiting, label: Waiting, maps_to: submitted}
      - {code: Todo, label: Todo, maps_to: submitted}
      - {code: Inprogress, label: In Progress, maps_to: under_review}
      - {code: Review, label: Review, maps_to: under_review}
      - {code: CLOSE, label: Close, maps_to: closed}
    unmapped_canonical: [resolved, escalated, rejected, withdrawn]
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: grievance-status
    uri: https://publicschema.org/vocab/sp/grievance-status
    match: exact
