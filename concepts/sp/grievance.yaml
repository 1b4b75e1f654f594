id: Grievance
domain: sp
label: {en: Grievance, fr: Réclamation, es: Reclamación}
definition:
  en: A complaint or appeal about a programme, followed until it is answered.
  fr: Une plainte ou un recours visant un programme, suivi jusqu’à la réponse.
  es: Una queja o recurso sobre un programa, con seguimiento hasta su respuesta.
featured: true
supertypes: [Event]
properties:
  - complainant
  - grievance_subject
  - grievance_type
  - grievance_status
  - submission_date
  - resolution_date
recommended: [submission_date]
rules:
  - id: submitted-before-resolved
    then: {submission_date: {not_after: resolution_date}}
examples:
  - complainant: https://registry.example.org/people/4421
    grievance_subject: The April payment went to an old phone number
    grievance_type: payment_complaint
    grievance_status: resolved
    submission_date: "2025-04-09"
    resolution_date: "2025-04-22"
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Grievance
    uri: https://publicschema.org/sp/Grievance
    match: exact
