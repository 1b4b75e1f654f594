id: house_number
label: {en: House number, fr: Numéro, es: Número de la casa}
definition:
  en: The number of the door or plot. It may hold letters.
  fr: Le numéro de porte ou de parcelle. Il peut comporter des lettres.
  es: El número de puerta o parcela. Puede llevar letras.
type: string
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: house_number
    uri: https://publicschema.org/house_number
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: locatorDesignator
    uri: http://www.w3.org/ns/locn#locatorDesignator
    match: close
