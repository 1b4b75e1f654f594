id: document-type
label: {en: Document type, fr: Type de document, es: Tipo de documento}
definition:
  en: Papers and credentials that people prove their identity with.
  fr: Les papiers et attestations par lesquels on prouve son identité.
  es: Papeles y credenciales con que se prueba la identidad.
values:
  - code: passport
    label: {en: Passport, fr: Passeport, es: Pasaporte}
  - code: national_id_card
    label: {en: National ID card, fr: Carte nationale d’identité, es: Documento nacional de identidad}
  - code: drivers_license
    label: {en: Driving licence, fr: Permis de conduire, es: Permiso de conducir}
  - code: voter_id_card
    label: {en: Voter card, fr: Carte d’électeur, es: Credencial de elector}
  - code: digital_identity_credential
    label: {en: Digital identity credential, fr: Attestation d’identité numérique, es: Credencial de identidad digital}
  - code: birth_certificate
    label: {en: Birth certificate, fr: Extrait de naissance, es: Certificado de nacimiento}
  - code: marriage_certificate
    label: {en: Marriage certificate, fr: Extrait de mariage, es: Certificado de matrimonio}
  - code: death_certificate
    label: {en: Death certificate, fr: Extrait de décès, es: Certificado de defunción}
  - code: program_beneficiary_card
    label: {en: Beneficiary card, fr: Carte de bénéficiaire, es: Tarjeta de beneficiario}
  - code: other
    label: {en: Other, fr: Autre, es: Otro}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: document-type
    uri: https://publicschema.org/vocab/document-type
    match: exact
