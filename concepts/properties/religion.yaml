id: religion
label: {en: Religion, fr: Religion, es: Religión}
definition:
  en: The faith that the person declares. Collect it only where the law requires.
  fr: La confession que déclare la personne. À ne recueillir que si la loi l’exige.
  es: La fe que declara la persona. Recójase solo si la ley lo exige.
type: string
category: demographics
sensitivity: restricted
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: religion
    uri: https://publicschema.org/religion
    match: exact
