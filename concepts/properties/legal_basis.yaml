id: legal_basis
label: {en: Legal basis, fr: Base légale, es: Base jurídica}
definition:
  en: What makes the use of the data lawful. Public programmes often rest on law and not on consent.
  fr: Ce qui rend licite l’usage des données. Les programmes publics reposent souvent sur la loi plutôt que sur le consentement.
  es: Qué hace lícito el uso de los datos. Los programas públicos suelen apoyarse en la ley y no en el consentimiento.
type: string
cardinality: multiple
vocabulary: legal-basis
category: processing
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: legal_basis
    uri: https://publicschema.org/legal_basis
    match: exact
  dpv:
    vocabulary: W3C DPV
    label: hasLegalBasis
    uri: https://w3id.org/dpv#hasLegalBasis
    match: close
