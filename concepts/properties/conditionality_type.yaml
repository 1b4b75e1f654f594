id: conditionality_type
domain: sp
label: {en: Conditions, fr: Conditionnalité, es: Condicionalidad}
definition:
  en: Whether people must do something to keep the benefit.
  fr: Indique s’il faut faire quelque chose pour conserver la prestation.
  es: Si hay que hacer algo para conservar la prestación.
type: string
vocabulary: sp/conditionality-type
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: conditionality_type
    uri: https://publicschema.org/sp/conditionality_type
    match: exact
