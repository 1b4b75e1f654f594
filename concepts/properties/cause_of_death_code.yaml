id: cause_of_death_code
domain: crvs
label: {en: Cause of death code, fr: Code de la cause du décès, es: Código de la causa de muerte}
definition:
  en: That cause as a code of a medical classification.
  fr: Cette cause, codée dans une classification médicale.
  es: Esa causa, como código de una clasificación médica.
type: string
category: event
sensitivity: restricted
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: cause_of_death_code
    uri: https://publicschema.org/crvs/cause_of_death_code
    match: exact
