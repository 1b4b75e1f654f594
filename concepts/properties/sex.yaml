id: sex
label: {en: Sex, fr: Sexe, es: Sexo}
definition:
  en: The sex held in civil or medical records.
  fr: Le sexe inscrit à l’état civil ou au dossier médical.
  es: El sexo que consta en el registro civil o la historia clínica.
type: string
vocabulary: sex
category: demographics
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: sex
    uri: https://publicschema.org/sex
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: sex
    uri: http://data.europa.eu/m8g/sex
    match: exact
