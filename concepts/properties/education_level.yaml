id: education_level
label: {en: Education level, fr: Niveau d’études, es: Nivel educativo}
definition:
  en: The highest stage of schooling that the person finished.
  fr: Le plus haut cycle d’études que la personne a achevé.
  es: La etapa educativa más alta que la persona terminó.
type: string
vocabulary: education-level
category: demographics
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: education_level
    uri: https://publicschema.org/education_level
    match: exact
