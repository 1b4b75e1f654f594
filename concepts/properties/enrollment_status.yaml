id: enrollment_status
label: {en: Enrollment status, fr: État de l’inscription, es: Estado de la inscripción al programa}
definition:
  en: Where the beneficiary stands with the programme today.
  fr: Où en est aujourd’hui le bénéficiaire dans le programme.
  es: En qué situación está hoy el beneficiario en el programa.
type: string
vocabulary: sp/enrollment-status
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: enrollment_status
    uri: https://publicschema.org/enrollment_status
    match: exact
