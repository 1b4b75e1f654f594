id: EnrollmentCredential
label: {en: Enrollment credential, fr: Attestation d’inscription, es: Credencial de inscripción}
definition:
  en: Lets a person prove that they are enrolled, without having to say who they are or in which programme.
  fr: Permet à une personne de prouver qu’elle est inscrite, sans avoir à dire qui elle est ni dans quel programme.
  es: Permite a una persona probar que está inscrita, sin tener que decir quién es ni en qué programa.
subject_concept: Person
included_concepts: [sp/Enrollment]
disclosure:
  always:
    - enrollment.enrollment_status
    - enrollment.is_enrolled
    - enrollment.enrollment_date
  selective:
    - name
    - given_name
    - family_name
    - date_of_birth
    - identifiers
    - enrollment.program_ref
    - enrollment.beneficiary
    - enrollment.exit_reason
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: EnrollmentCredential
    uri: https://publicschema.org/schemas/credentials/EnrollmentCredential
    match: close
