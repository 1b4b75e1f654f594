id: enrollment-status
domain: sp
label: {en: Enrollment status, fr: État de l’inscription, es: Estado de la inscripción}
definition:
  en: The stages of a beneficiary’s time in a programme.
  fr: Les étapes du parcours d’un bénéficiaire dans un programme.
  es: Las etapas del paso de un beneficiario por un programa.
groups:
  - id: ended
    label: {en: Ended, fr: Terminée, es: Terminada}
    codes: [closed, graduated]
values:
  - code: pending_verification
    label: {en: Being verified, fr: En vérification, es: En verificación}
    definition:
      en: Taken on, but nothing is due until checks are done.
      fr: Admis, mais rien n’est dû avant la fin des contrôles.
      es: Admitido, pero nada se debe hasta acabar las comprobaciones.
  - code: waitlisted
    label: {en: On the waiting list, fr: En liste d’attente, es: En lista de espera}
    definition:
      en: Qualifies, but there is no place yet.
      fr: Remplit les conditions, mais il n’y a pas encore de place.
      es: Cumple los requisitos, pero aún no hay plaza.
  - code: active
    label: {en: Active, fr: Active, es: Activa}
    definition:
      en: Benefits are due.
      fr: Les prestations sont dues.
      es: Se deben las prestaciones.
  - code: suspended
    label: {en: Suspended, fr: Suspendue, es: Suspendida}
    definition:
      en: Benefits are paused and may resume.
      fr: Les prestations sont interrompues et peuvent reprendre.
      es: Las prestaciones están en pausa y pueden reanudarse.
  - code: closed
    label: {en: Closed, fr: Close, es: Cerrada}
    definition:
      en: Ended for any reason but graduation.
      fr: Terminée pour toute autre raison que la réussite du parcours.
      es: Terminada por cualquier motivo salvo el egreso.
  - code: graduated
    label: {en: Graduated, fr: Parcours achevé, es: Egresada}
    definition:
      en: Ended because the programme’s goal was reached.
      fr: Terminée parce que le but du programme est atteint.
      es: Terminada porque se alcanzó la meta del programa.
system_mappings:
  openspp:
    vocabulary_name: ProgramMembership.status (API v2)
    values:
      - {code: draft, label: Draft, maps_to: pending_verification, written_for: [waitlisted]}
      - {code: enrolled, label: Enrolled, maps_to: active}
      - {code: paused, label: Paused, maps_to: suspended}
      - {code: exited, label: Exited, maps_to: closed, preferred: true, written_for: [graduated]}
      - {code: not_eligible, label: Not eligible, maps_to: closed}
      - {code: duplicated, label: Duplicated, maps_to: closed}
      - {code: active, label: Active, maps_to: active, read_only: true, note: Only its documentation has this.}
      - {code: suspended, label: Suspended, maps_to: suspended, read_only: true, note: Only its documentation has this.}
      - {code: graduated, label: Graduated, maps_to: graduated, read_only: true, note: Only its documentation has this.}
    unmapped_canonical: [waitlisted]
  openimis:
    vocabulary_name: BeneficiaryStatus
    values:
      - {code: POTENTIAL, label: Potential, maps_to: pending_verification}
      - {code: ACTIVE, label: Active, maps_to: active}
      - {code: GRADUATED, label: Graduated, maps_to: graduated}
      - {code: SUSPENDED, label: Suspended, maps_to: suspended}
    unmapped_canonical: [waitlisted, closed]
  dci:
    vocabulary_name: EnrollmentStatusEnum
    values:
      - {code: "1", label: Active, maps_to: active}
      - {code: "2", label: Deceased, maps_to: closed}
      - {code: "3", label: Graduated, maps_to: graduated}
      - {code: "4", label: Suspended, maps_to: suspended}
    unmapped_canonical: [pending_verification, waitlisted]
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: enrollment-status
    uri: https://publicschema.org/vocab/sp/enrollment-status
    match: exact
