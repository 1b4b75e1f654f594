id: VitalEvent
domain: crvs
label: {en: Vital event, fr: Fait d’état civil, es: Hecho vital}
definition:
  en: A birth, death, marriage or like event that the law requires to be registered.
  fr: Une naissance, un décès, un mariage ou un fait semblable que la loi oblige à enregistrer.
  es: Un nacimiento, defunción, matrimonio o hecho semejante que la ley manda inscribir.
abstract: true
supertypes: [Event]
properties:
  - event_date
  - event_date_estimated
  - event_location
  - registration_date
  - registration_location
  - registration_type
  - registrar
  - informant
  - registration_status
recommended: [event_date]
rules:
  # An estimated date can fall after the registration.
  - id: event-before-registration
    then: {event_date: {not_after: registration_date}}
    severity: warning
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: VitalEvent
    uri: https://publicschema.org/crvs/VitalEvent
    match: exact
