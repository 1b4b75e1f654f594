id: phone_number
label: {en: Phone number, fr: Numéro de téléphone, es: Número de teléfono}
synonyms:
  en: [phone, telephone, mobile number]
  fr: [téléphone, tél]
  es: [teléfono, celular]
definition:
  en: A number that reaches the person, best written with + and the country code.
  fr: Un numéro où joindre la personne, de préférence avec + et l’indicatif du pays.
  es: Un número donde localizar a la persona, mejor con + y el prefijo del país.
type: string
category: contact
sensitivity: sensitive
schema_org_equivalent: schema:telephone
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: phone_number
    uri: https://publicschema.org/phone_number
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: telephone
    uri: http://data.europa.eu/m8g/telephone
    match: close
