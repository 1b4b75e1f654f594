id: grievance_status
domain: sp
label: {en: Grievance status, fr: État de la réclamation, es: Estado de la reclamación}
definition:
  en: How far its handling has come.
  fr: Le stade auquel se trouve son traitement.
  es: En qué punto está su tramitación.
type: string
vocabulary: sp/grievance-status
category: grievance
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: grievance_status
    uri: https://publicschema.org/sp/grievance_status
    match: exact
