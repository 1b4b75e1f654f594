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
recommended: [beneficiary, enrollment_status]
rules:
  - id: starts-before-end
    then: {start_date: {not_after: end_date}}
  # An exit can be backdated, as when a death is reported late.
  - id: enrolled-before-exit
    then: {enrollment_date: {not_after: exit_date}}
    severity: warning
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
