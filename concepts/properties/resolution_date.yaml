id: resolution_date
label: {en: Decided on, fr: Date de la décision, es: Fecha de resolución}
definition:
  en: The day an answer was settled.
  fr: Le jour où une réponse a été arrêtée.
  es: El día en que se fijó una respuesta.
type: date
not_future: true
category: grievance
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: resolution_date
    uri: https://publicschema.org/resolution_date
    match: exact
