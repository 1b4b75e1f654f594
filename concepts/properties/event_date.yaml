id: event_date
domain: crvs
label: {en: Date of the event, fr: Date de l’événement, es: Fecha del suceso}
definition:
  en: The day it happened, as opposed to the day it was registered.
  fr: Le jour où il s’est produit, et non celui de son enregistrement.
  es: El día en que ocurrió, no el de su inscripción.
type: date
not_future: true
category: registration
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: event_date
    uri: https://publicschema.org/crvs/event_date
    match: exact
