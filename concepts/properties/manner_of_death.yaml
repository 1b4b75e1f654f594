id: manner_of_death
domain: crvs
label: {en: Manner of death, fr: Circonstances du décès, es: Circunstancias de la muerte}
definition:
  en: Whether the death was natural and, if not, how it came about.
  fr: Indique si la mort est naturelle et, sinon, comment elle est survenue.
  es: Si la muerte fue natural y, si no, cómo se produjo.
type: string
vocabulary: crvs/manner-of-death
category: event
sensitivity: restricted
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: manner_of_death
    uri: https://publicschema.org/crvs/manner_of_death
    match: exact
