id: nationality
label: {en: Nationality, fr: Nationalité, es: Nacionalidad}
synonyms:
  en: [citizenship]
  fr: [citoyenneté]
  es: [ciudadanía]
definition:
  en: The country whose citizen the person is. With several, give the one that counts for the service.
  fr: Le pays dont la personne est ressortissante. S’il y en a plusieurs, celui qui compte pour le service.
  es: El país del que la persona es nacional. Si son varios, el que cuente para el servicio.
type: string
vocabulary: country
category: demographics
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: nationality
    uri: https://publicschema.org/nationality
    match: exact
