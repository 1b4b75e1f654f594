id: Birth
domain: crvs
label: {en: Birth, fr: Naissance, es: Nacimiento}
definition:
  en: A child born alive. Twins have one record each.
  fr: La venue au monde d’un enfant vivant. Des jumeaux ont chacun leur enregistrement.
  es: Un niño nacido vivo. Los gemelos tienen un registro cada uno.
featured: true
supertypes: [crvs/VitalEvent]
properties:
  - child
  - parents
  - sex_at_birth
  - place_type
  - birth_type
  - birth_order
  - weight_at_birth
recommended: [child]
examples:
  - event_date: "2025-02-11"
    child:
      person:
        given_name: Khady
        family_name: Faye
    parents:
      - person: https://registry.example.org/people/4421
        parental_role: biological
    sex_at_birth: female
    birth_type: single
    weight_at_birth: 3150
    place_type: health_facility
    registration_date: "2025-02-20"
    registration_status: registered
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Birth
    uri: https://publicschema.org/crvs/Birth
    match: exact
