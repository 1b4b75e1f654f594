id: gender
label: {en: Gender, fr: Genre, es: Género}
definition:
  en: The gender that the person declares. It may differ from the registered sex.
  fr: Le genre que déclare la personne. Il peut différer du sexe enregistré.
  es: El género que declara la persona. Puede diferir del sexo inscrito.
type: string
vocabulary: gender-type
category: demographics
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: gender
    uri: https://publicschema.org/gender
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: gender
    uri: http://data.europa.eu/m8g/gender
    match: exact
