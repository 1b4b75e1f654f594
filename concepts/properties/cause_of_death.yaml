id: cause_of_death
domain: crvs
label: {en: Cause of death, fr: Cause du décès, es: Causa de la muerte}
definition:
  en: In words, the illness or injury that set off what led to death.
  fr: En toutes lettres, la maladie ou la blessure à l’origine du décès.
  es: En palabras, la enfermedad o lesión que desencadenó la muerte.
type: string
category: event
sensitivity: restricted
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: cause_of_death
    uri: https://publicschema.org/crvs/cause_of_death
    match: exact
