id: issued_to
label: {en: Issued to, fr: Délivré à, es: Expedido a}
definition:
  en: The holder named in the document.
  fr: Le titulaire que désigne le document.
  es: El titular que figura en el documento.
type: concept:Party
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: issued_to
    uri: https://publicschema.org/issued_to
    match: exact
