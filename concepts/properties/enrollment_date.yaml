id: enrollment_date
label: {en: Enrolled on, fr: Date d’inscription, es: Fecha de alta}
synonyms:
  en: [enrolment date, date of enrolment]
  fr: [inscrit le]
  es: [fecha de inscripción]
definition:
  en: The day the programme accepted the beneficiary. Benefits may start later.
  fr: Le jour où le programme a accepté le bénéficiaire. Les prestations peuvent commencer plus tard.
  es: El día en que el programa aceptó al beneficiario. Las prestaciones pueden empezar después.
type: date
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: enrollment_date
    uri: https://publicschema.org/enrollment_date
    match: exact
