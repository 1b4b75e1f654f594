id: submission_date
label: {en: Received on, fr: Date de réception, es: Fecha de recepción}
definition:
  en: The day the complaint came in.
  fr: Le jour où la réclamation est arrivée.
  es: El día en que entró la reclamación.
type: date
not_future: true
category: grievance
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: submission_date
    uri: https://publicschema.org/submission_date
    match: exact
