id: enrollment_ref
label: {en: Enrollment, fr: Inscription, es: Inscripción}
definition:
  en: The URI of the enrollment behind this record.
  fr: L’URI de l’inscription à l’origine de cet enregistrement.
  es: El URI de la inscripción que da pie a este registro.
type: uri
references: sp/Enrollment
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: enrollment_ref
    uri: https://publicschema.org/enrollment_ref
    match: exact
