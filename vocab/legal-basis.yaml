id: legal-basis
label: {en: Legal basis, fr: Base légale, es: Base jurídica}
definition:
  en: Grounds for using personal data, after Article 6 of the GDPR.
  fr: Les fondements de l’usage de données personnelles, d’après l’article 6 du RGPD.
  es: Fundamentos para usar datos personales, según el artículo 6 del RGPD.
values:
  - code: consent
    label: {en: Consent, fr: Consentement, es: Consentimiento}
  - code: contract
    label: {en: Contract, fr: Contrat, es: Contrato}
  - code: legal_obligation
    label: {en: Duty in law, fr: Obligation légale, es: Obligación legal}
  - code: vital_interest
    label: {en: To protect a life, fr: Intérêt vital, es: Interés vital}
  - code: public_interest
    label: {en: Public task, fr: Mission d’intérêt public, es: Misión de interés público}
  - code: legitimate_interest
    label: {en: Legitimate interest, fr: Intérêt légitime, es: Interés legítimo}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: legal-basis
    uri: https://publicschema.org/vocab/legal-basis
    match: exact
