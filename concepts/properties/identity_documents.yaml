id: identity_documents
label: {en: Identity documents, fr: Pièces d’identité, es: Documentos de identidad}
definition:
  en: Cards, passports and certificates that the party holds.
  fr: Cartes, passeports et certificats que détient la partie.
  es: Tarjetas, pasaportes y certificados que posee la parte.
type: concept:IdentityDocument
cardinality: multiple
category: identity
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: identity_documents
    uri: https://publicschema.org/identity_documents
    match: exact
