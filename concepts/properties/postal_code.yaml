id: postal_code
label: {en: Postal code, fr: Code postal, es: Código postal}
synonyms:
  en: [postcode, ZIP code]
  fr: [CP]
  es: [CP]
definition:
  en: The code that the postal service sorts by.
  fr: Le code selon lequel la poste trie le courrier.
  es: El código con que correos clasifica los envíos.
type: string
category: place
schema_org_equivalent: schema:postalCode
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: postal_code
    uri: https://publicschema.org/postal_code
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: postCode
    uri: http://www.w3.org/ns/locn#postCode
    match: exact
