id: status
label: {en: Consent status, fr: État du consentement, es: Estado del consentimiento}
definition:
  en: Whether the consent stands today and, if not, why.
  fr: Indique si le consentement tient aujourd’hui et, sinon, pourquoi.
  es: Si el consentimiento sigue en pie hoy y, si no, por qué.
type: string
vocabulary: consent-status
category: lifecycle
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: status
    uri: https://publicschema.org/status
    match: exact
  dpv:
    vocabulary: W3C DPV
    label: hasConsentStatus
    uri: https://w3id.org/dpv#hasConsentStatus
    match: close
