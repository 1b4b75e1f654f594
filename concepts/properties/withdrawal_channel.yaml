id: withdrawal_channel
label: {en: Withdrawn through, fr: Canal du retrait, es: Canal de la retirada}
definition:
  en: How the person made it known that they take their consent back.
  fr: Comment la personne a fait savoir qu’elle retirait son consentement.
  es: Cómo hizo saber la persona que retiraba su consentimiento.
type: string
vocabulary: withdrawal-channel
category: lifecycle
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: withdrawal_channel
    uri: https://publicschema.org/withdrawal_channel
    match: exact
