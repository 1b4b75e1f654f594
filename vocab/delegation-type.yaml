id: delegation-type
label: {en: Capacity, fr: Qualité du répondant, es: Calidad de quien responde}
definition:
  en: Grounds for answering about someone’s data.
  fr: Les titres auxquels on répond pour les données de quelqu’un.
  es: Títulos para responder sobre los datos de alguien.
values:
  - code: self
    label: {en: For themselves, fr: Pour soi-même, es: Por sí mismo}
  - code: legal_guardian
    label: {en: Guardian, fr: Tuteur, es: Tutor}
  - code: parent
    label: {en: Parent, fr: Parent, es: Progenitor}
  - code: power_of_attorney
    label: {en: Power of attorney, fr: Procuration, es: Poder notarial}
  - code: authorised_representative
    label: {en: Chosen representative, fr: Représentant désigné, es: Representante designado}
  - code: institutional_representative
    label: {en: For an institution, fr: Pour une institution, es: Por una institución}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: delegation-type
    uri: https://publicschema.org/vocab/delegation-type
    match: exact
