id: exit_reason
label: {en: Reason for leaving, fr: Motif de sortie, es: Motivo de la baja}
definition:
  en: Why the enrollment ended.
  fr: Pourquoi l’inscription a pris fin.
  es: Por qué terminó la inscripción.
type: string
vocabulary: sp/enrollment-exit-reason
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: exit_reason
    uri: https://publicschema.org/exit_reason
    match: exact
