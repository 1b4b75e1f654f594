id: date_of_death
label: {en: Date of death, fr: Date de décès, es: Fecha de defunción}
synonyms:
  en: [DOD, death date]
  fr: [décédé le, décédée le]
  es: [fecha de fallecimiento, fecha de muerte]
definition:
  en: The day the person died. Its absence is no proof of life.
  fr: Le jour où la personne est décédée. Son absence ne prouve pas qu’elle est en vie.
  es: El día en que falleció la persona. Su ausencia no prueba que siga viva.
type: date
not_future: true
category: demographics
sensitivity: sensitive
schema_org_equivalent: schema:deathDate
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: date_of_death
    uri: https://publicschema.org/date_of_death
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: deathDate
    uri: http://data.europa.eu/m8g/deathDate
    match: exact
