id: Death
domain: crvs
label: {en: Death, fr: Décès, es: Defunción}
definition:
  en: The end of a life, with its circumstances as the register holds them.
  fr: La fin d’une vie, avec ses circonstances telles que le registre les consigne.
  es: El fin de una vida, con sus circunstancias tal como constan en el registro.
supertypes: [crvs/VitalEvent]
properties:
  - deceased
  - place_type
  - cause_of_death
  - cause_of_death_code
  - cause_of_death_coding_system
  - manner_of_death
recommended: [deceased]
examples:
  - event_date: "2025-06-03"
    deceased:
      person: https://registry.example.org/people/118
      age_at_event: 81
    place_type: home
    manner_of_death: natural
    registration_type: current
    registration_status: registered
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Death
    uri: https://publicschema.org/crvs/Death
    match: exact
