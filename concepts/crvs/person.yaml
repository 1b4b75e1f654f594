id: Person
domain: crvs
label: {en: Person in an entry, fr: Personne dans un acte, es: Persona en un asiento}
definition:
  en: Someone as a civil register described them on the day of an event. It does not follow later changes in their life.
  fr: Quelqu’un tel que l’état civil l’a décrit au jour d’un événement. La description ne suit pas les changements ultérieurs de sa vie.
  es: Alguien tal como lo describió el registro civil el día de un suceso. No sigue los cambios posteriores de su vida.
properties:
  - person
  - nationality
  - education_level
  - marital_status
  - religion
  - ethnic_group
  - place_of_usual_residence
  - age_at_event
examples:
  - person:
      given_name: Moussa
      family_name: Faye
    age_at_event: 34
    nationality: sn
    marital_status: married
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Person
    uri: https://publicschema.org/crvs/Person
    match: exact
