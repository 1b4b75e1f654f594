id: Marriage
domain: crvs
label: {en: Marriage, fr: Mariage, es: Matrimonio}
definition:
  en: The act by which two people become spouses in law.
  fr: L’acte par lequel deux personnes deviennent époux en droit.
  es: El acto por el que dos personas pasan a ser cónyuges ante la ley.
supertypes: [crvs/VitalEvent]
properties:
  - party_1
  - party_2
  - witnesses
  - type_of_marriage
examples:
  - event_date: "2018-12-15"
    party_1:
      person: https://registry.example.org/people/4421
      age_at_event: 28
    party_2:
      person: https://registry.example.org/people/4422
      age_at_event: 30
    type_of_marriage: civil
    registration_status: registered
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Marriage
    uri: https://publicschema.org/crvs/Marriage
    match: exact
