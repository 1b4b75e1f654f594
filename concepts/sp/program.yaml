id: Program
domain: sp
label: {en: Program, fr: Programme, es: Programa}
definition:
  en: A scheme with its own rules and budget that gives benefits to those who qualify.
  fr: Un dispositif, doté de ses règles et de son budget, qui sert des prestations à ceux qui y ont droit.
  es: Un plan con reglas y presupuesto propios que da prestaciones a quienes cumplen los requisitos.
featured: true
properties:
  - name
  - implementing_agency
  - coverage_area
  - targeting_approach
  - conditionality_type
  - start_date
  - end_date
recommended: [name]
rules:
  - id: starts-before-end
    then: {start_date: {not_after: end_date}}
examples:
  - id: https://registry.example.org/programs/child-grant
    name: Child Grant
    implementing_agency: Regional Social Support Office
    targeting_approach: categorical
    conditionality_type: unconditional
    start_date: "2023-01-01"
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Program
    uri: https://publicschema.org/sp/Program
    match: exact
