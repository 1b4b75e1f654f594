id: document_type
label: {en: Document type, fr: Type de document, es: Tipo de documento}
definition:
  en: What sort of document this is.
  fr: La nature de ce document.
  es: Qué clase de documento es.
type: string
vocabulary: document-type
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: document_type
    uri: https://publicschema.org/document_type
    match: exact
