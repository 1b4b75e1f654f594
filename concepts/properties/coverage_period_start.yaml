id: coverage_period_start
domain: sp
label: {en: Period from, fr: Début de la période, es: Inicio del período}
definition:
  en: The first day that the benefit is for.
  fr: Le premier jour auquel se rapporte la prestation.
  es: El primer día al que corresponde la prestación.
type: date
category: benefit
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: coverage_period_start
    uri: https://publicschema.org/sp/coverage_period_start
    match: exact
