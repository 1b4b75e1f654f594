id: email_address
label: {en: Email address, fr: Adresse électronique, es: Correo electrónico}
synonyms:
  en: [email]
  fr: [courriel, adresse e-mail]
  es: [correo, dirección de correo]
definition:
  en: A mailbox that the person reads.
  fr: Une boîte aux lettres que la personne consulte.
  es: Un buzón que la persona consulta.
type: email
category: contact
sensitivity: sensitive
schema_org_equivalent: schema:email
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: email_address
    uri: https://publicschema.org/email_address
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: email
    uri: http://data.europa.eu/m8g/email
    match: close
