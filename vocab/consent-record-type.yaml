id: consent-record-type
label: {en: Kind of consent record, fr: Type de trace du consentement, es: Tipo de registro de consentimiento}
definition:
  en: Whom a consent record is kept for.
  fr: Pour qui la trace d’un consentement est établie.
  es: Para quién se lleva un registro de consentimiento.
values:
  - code: internal_record
    label: {en: The organization’s entry, fr: Trace interne, es: Asiento interno}
  - code: receipt
    label: {en: The person’s receipt, fr: Récépissé, es: Recibo}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: consent-record-type
    uri: https://publicschema.org/vocab/consent-record-type
    match: exact
