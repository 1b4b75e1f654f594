id: education-level
label: {en: Education level, fr: Niveau d’études, es: Nivel educativo}
definition:
  en: Stages of schooling, numbered as in ISCED 2011.
  fr: Les cycles d’études, numérotés comme dans la CITE 2011.
  es: Etapas educativas, numeradas como en la CINE 2011.
standard:
  name: ISCED 2011
values:
  - code: none
    label: {en: No schooling, fr: Aucune scolarité, es: Sin estudios}
  - code: early_childhood
    label: {en: Early childhood, fr: Petite enfance, es: Primera infancia}
    standard_code: "0"
  - code: primary
    label: {en: Primary, fr: Primaire, es: Primaria}
    standard_code: "1"
  - code: lower_secondary
    label: {en: Lower secondary, fr: Premier cycle du secondaire, es: Secundaria baja}
    standard_code: "2"
  - code: upper_secondary
    label: {en: Upper secondary, fr: Second cycle du secondaire, es: Secundaria alta}
    standard_code: "3"
  - code: post_secondary_non_tertiary
    label: {en: "Post-secondary, not tertiary", fr: Postsecondaire non supérieur, es: Postsecundaria no terciaria}
    standard_code: "4"
  - code: short_cycle_tertiary
    label: {en: Short tertiary, fr: Supérieur court, es: Terciaria de ciclo corto}
    standard_code: "5"
  - code: bachelor
    label: {en: Bachelor, fr: Licence, es: Grado}
    standard_code: "6"
  - code: master
    label: {en: Master, fr: Master, es: Maestría}
    standard_code: "7"
  - code: doctoral
    label: {en: Doctorate, fr: Doctorat, es: Doctorado}
    standard_code: "8"
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: education-level
    uri: https://publicschema.org/vocab/education-level
    match: exact
