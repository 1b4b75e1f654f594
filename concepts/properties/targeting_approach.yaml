id: targeting_approach
domain: sp
label: {en: Targeting, fr: Ciblage, es: Focalización}
definition:
  en: How the programme picks those it serves.
  fr: La façon dont le programme choisit ses bénéficiaires.
  es: Cómo elige el programa a quién atiende.
type: string
vocabulary: sp/targeting-approach
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: targeting_approach
    uri: https://publicschema.org/sp/targeting_approach
    match: exact
