id: benefit_description
domain: sp
label: {en: Benefit in words, fr: Description de la prestation, es: Descripción de la prestación}
definition:
  en: What is due, as the beneficiary would be told.
  fr: Ce qui est dû, tel qu’on le dirait au bénéficiaire.
  es: Lo que corresponde, tal como se le diría al beneficiario.
type: string
category: benefit
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: benefit_description
    uri: https://publicschema.org/sp/benefit_description
    match: exact
