id: coverage_period_end
domain: sp
label: {en: Period to, fr: Fin de la période, es: Fin del período}
definition:
  en: The last day that the benefit is for.
  fr: Le dernier jour auquel se rapporte la prestation.
  es: El último día al que corresponde la prestación.
type: date
category: benefit
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: coverage_period_end
    uri: https://publicschema.org/sp/coverage_period_end
    match: exact
