id: IdentityCredential
label: {en: Identity credential, fr: Attestation d’identité, es: Credencial de identidad}
definition:
  en: Lets a person prove who they are, one fact at a time.
  fr: Permet à une personne de prouver qui elle est, un fait à la fois.
  es: Permite a una persona probar quién es, dato a dato.
subject_concept: Person
disclosure:
  selective:
    - name
    - given_name
    - family_name
    - date_of_birth
    - identifiers
    - gender
    - sex
    - nationality
    - phone_number
    - domicile
    - identity_documents
    - religion
    - ethnic_group
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: IdentityCredential
    uri: https://publicschema.org/schemas/credentials/IdentityCredential
    match: close
