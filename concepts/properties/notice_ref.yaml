id: notice_ref
label: {en: Notice shown, fr: Avis présenté, es: Aviso mostrado}
definition:
  en: The privacy notice that the person was given before answering.
  fr: L’avis de confidentialité remis à la personne avant sa réponse.
  es: El aviso de privacidad que se dio a la persona antes de responder.
type: concept:PrivacyNotice
category: notice
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: notice_ref
    uri: https://publicschema.org/notice_ref
    match: exact
