id: enrollment-exit-reason
domain: sp
label: {en: Reason for leaving, fr: Motif de sortie, es: Motivo de la baja}
definition:
  en: Why enrollments end.
  fr: Pourquoi une inscription prend fin.
  es: Por qué termina una inscripción.
values:
  - code: voluntary_withdrawal
    label: {en: Own choice, fr: Départ volontaire, es: Baja voluntaria}
  - code: non_compliance
    label: {en: Conditions not met, fr: Conditions non respectées, es: Condiciones incumplidas}
  - code: ineligibility
    label: {en: No longer qualifies, fr: N’y a plus droit, es: Ya no cumple los requisitos}
  - code: death
    label: {en: Death, fr: Décès, es: Fallecimiento}
  - code: program_end
    label: {en: Programme ended, fr: Fin du programme, es: Fin del programa}
  - code: relocation
    label: {en: Moved away, fr: Déménagement, es: Traslado}
  - code: duplicate
    label: {en: Enrolled twice, fr: Doublon, es: Duplicado}
  - code: administrative
    label: {en: Administrative decision, fr: Décision administrative, es: Decisión administrativa}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: enrollment-exit-reason
    uri: https://publicschema.org/vocab/sp/enrollment-exit-reason
    match: exact
