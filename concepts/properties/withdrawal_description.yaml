id: withdrawal_description
label: {en: How to withdraw, fr: Comment se rétracter, es: Cómo retirarlo}
definition:
  en: In plain words, how to take consent back and what then happens.
  fr: En termes simples, comment retirer son consentement et ce qui s’ensuit.
  es: En palabras llanas, cómo retirar el consentimiento y qué pasa entonces.
type: string
category: notice
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: withdrawal_description
    uri: https://publicschema.org/withdrawal_description
    match: exact
