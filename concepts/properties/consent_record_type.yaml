id: consent_record_type
label: {en: Kind of record, fr: Type d’enregistrement de consentement, es: Tipo de registro}
definition:
  en: Whether this is the organization’s own entry or the copy handed to the person.
  fr: Indique s’il s’agit de la trace interne ou de l’exemplaire remis à la personne.
  es: Si es el asiento propio de la organización o la copia entregada a la persona.
type: string
vocabulary: consent-record-type
category: record
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: consent_record_type
    uri: https://publicschema.org/consent_record_type
    match: exact
