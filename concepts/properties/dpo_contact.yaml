id: dpo_contact
label: {en: Data protection contact, fr: Contact pour la protection des données, es: Contacto de protección de datos}
definition:
  en: How to reach whoever handles questions about personal data.
  fr: Comment joindre celui qui traite les questions sur les données personnelles.
  es: Cómo localizar a quien atiende las dudas sobre datos personales.
type: string
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: dpo_contact
    uri: https://publicschema.org/dpo_contact
    match: exact
