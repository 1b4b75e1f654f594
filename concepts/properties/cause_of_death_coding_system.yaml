id: cause_of_death_coding_system
domain: crvs
label: {en: Classification of the cause, fr: Classification de la cause, es: Clasificación de la causa}
definition:
  en: Which classification and revision the code is from, such as ICD-11.
  fr: La classification et la révision dont vient le code, par exemple la CIM-11.
  es: De qué clasificación y revisión procede el código, como la CIE-11.
type: string
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: cause_of_death_coding_system
    uri: https://publicschema.org/crvs/cause_of_death_coding_system
    match: exact
