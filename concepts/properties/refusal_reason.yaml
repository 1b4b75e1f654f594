id: refusal_reason
label: {en: Reason for refusing, fr: Motif du refus, es: Motivo de la negativa}
definition:
  en: Why they said no from the start, if they chose to say.
  fr: Pourquoi elle a dit non d’emblée, si elle a voulu le dire.
  es: Por qué dijo que no desde el principio, si quiso decirlo.
type: string
category: lifecycle
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: refusal_reason
    uri: https://publicschema.org/refusal_reason
    match: exact
