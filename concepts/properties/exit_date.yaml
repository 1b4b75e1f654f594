id: exit_date
label: {en: Left on, fr: Date de sortie, es: Fecha de baja}
definition:
  en: The day the enrollment ended.
  fr: Le jour où l’inscription a pris fin.
  es: El día en que terminó la inscripción.
type: date
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: exit_date
    uri: https://publicschema.org/exit_date
    match: exact
