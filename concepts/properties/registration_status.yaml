id: registration_status
domain: crvs
label: {en: Registration status, fr: État de l’enregistrement, es: Estado de la inscripción}
definition:
  en: How far the entry has come.
  fr: Le stade auquel se trouve l’acte.
  es: En qué punto está el asiento.
type: string
vocabulary: crvs/registration-status
category: registration
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: registration_status
    uri: https://publicschema.org/crvs/registration_status
    match: exact
