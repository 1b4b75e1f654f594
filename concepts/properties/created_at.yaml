id: created_at
label: {en: Entered at, fr: Saisi le, es: Capturado el}
definition:
  en: The moment the system first saved the record.
  fr: Le moment où le système a enregistré la fiche pour la première fois.
  es: El momento en que el sistema guardó el registro por primera vez.
type: datetime
not_future: true
category: record
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: created_at
    uri: https://publicschema.org/created_at
    match: exact
