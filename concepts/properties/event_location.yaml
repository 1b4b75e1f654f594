id: event_location
domain: crvs
label: {en: Place of the event, fr: Lieu de l’événement, es: Lugar del suceso}
definition:
  en: Where it happened.
  fr: Là où il s’est produit.
  es: Dónde ocurrió.
type: concept:Location
category: registration
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: event_location
    uri: https://publicschema.org/crvs/event_location
    match: exact
