id: date_of_birth
label: {en: Date of birth, fr: Date de naissance, es: Fecha de nacimiento}
synonyms:
  en: [DOB, birth date, birthday]
  fr: [DDN, né le, née le]
  es: [nacido el, nacida el]
definition:
  en: The day the person was born. Leave it out rather than invent a day and month.
  fr: Le jour où la personne est née. Mieux vaut l’omettre qu’inventer un jour et un mois.
  es: El día en que nació la persona. Es mejor omitirla que inventar un día y un mes.
type: date
not_future: true
category: demographics
sensitivity: sensitive
schema_org_equivalent: schema:birthDate
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: date_of_birth
    uri: https://publicschema.org/date_of_birth
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: birthDate
    uri: http://data.europa.eu/m8g/birthDate
    match: exact
