id: legal_basis_reference
label: {en: Legal provisions, fr: Textes applicables, es: Disposiciones legales}
definition:
  en: The acts and articles that the basis rests on.
  fr: Les lois et articles sur lesquels repose la base légale.
  es: Las leyes y artículos en que se apoya la base.
type: string
cardinality: multiple
category: processing
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: legal_basis_reference
    uri: https://publicschema.org/legal_basis_reference
    match: exact
