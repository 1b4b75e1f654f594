id: withdrawal_reason
label: {en: Reason for withdrawing, fr: Motif du retrait, es: Motivo de la retirada}
definition:
  en: Why they took it back, if they chose to say.
  fr: Pourquoi elle l’a retiré, si elle a voulu le dire.
  es: Por qué lo retiró, si quiso decirlo.
type: string
category: lifecycle
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: withdrawal_reason
    uri: https://publicschema.org/withdrawal_reason
    match: exact
