id: Enrollment
domain: sp
label: {en: Enrollment, fr: Inscription, es: Inscripción}
definition:
  en: A person’s or group’s place in one programme, from acceptance to exit.
  fr: La place d’une personne ou d’un groupe dans un programme, de l’admission à la sortie.
  es: La plaza de una persona o un grupo en un programa, desde la admisión hasta la baja.
featured: true
supertypes: [Event]
properties:
  - beneficiary
  - program_ref
  - enrollment_status
  - enrollment_date
  - exit_date
  - exit_reason
  - is_enrolled
  - start_date
  - end_date
examples:
  - beneficiary: https://registry.example.org/households/2081
    program_ref: https://registry.example.org/programs/child-grant
    enrollment_status: active
    enrollment_date: "2025-01-15"
    is_enrolled: true
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Enrollment
    uri: https://publicschema.org/sp/Enrollment
    match: exact
