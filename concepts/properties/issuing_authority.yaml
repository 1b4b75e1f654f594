id: issuing_authority
label: {en: Issuing authority, fr: Autorité de délivrance, es: Autoridad emisora}
definition:
  en: The office named in the document as its issuer.
  fr: Le service que le document désigne comme émetteur.
  es: La oficina que figura en el documento como emisora.
type: string
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: issuing_authority
    uri: https://publicschema.org/issuing_authority
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: creator
    uri: http://purl.org/dc/terms/creator
    match: close
