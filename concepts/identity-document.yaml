id: IdentityDocument
label: {en: Identity document, fr: Pièce d’identité, es: Documento de identidad}
definition:
  en: A card, booklet or digital credential that an authority gave someone to prove who they are.
  fr: Une carte, un livret ou une attestation numérique qu’une autorité a remis à quelqu’un pour prouver qui il est.
  es: Una tarjeta, libreta o credencial digital que una autoridad dio a alguien para probar quién es.
properties:
  - identifiers
  - document_type
  - issued_to
  - issuing_authority
  - issuing_jurisdiction
  - issue_date
  - expiry_date
recommended: [document_type]
rules:
  - id: issued-before-expiry
    then: {issue_date: {not_after: expiry_date}}
examples:
  - document_type: passport
    identifiers:
      - identifier_type: passport_number
        identifier_value: X0048213
    issuing_authority: Passport Office
    issuing_jurisdiction: SN
    issue_date: "2022-05-10"
    expiry_date: "2027-05-09"
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: IdentityDocument
    uri: https://publicschema.org/IdentityDocument
    match: exact
