id: patronymic_name
label: {en: Patronymic, fr: Nom patronymique, es: Patronímico}
definition:
  en: A name formed from that of the father or of a forefather.
  fr: Un nom formé sur celui du père ou d’un aïeul.
  es: Un nombre formado a partir del nombre del padre o de un antepasado.
type: string
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: patronymic_name
    uri: https://publicschema.org/patronymic_name
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: patronymicName
    uri: http://www.w3.org/ns/person#patronymicName
    match: exact
