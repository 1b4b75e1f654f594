id: coverage_area
domain: sp
label: {en: Area served, fr: Zone desservie, es: Zona atendida}
definition:
  en: Where the programme operates.
  fr: Là où le programme intervient.
  es: Dónde opera el programa.
type: concept:Location
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: coverage_area
    uri: https://publicschema.org/sp/coverage_area
    match: exact
