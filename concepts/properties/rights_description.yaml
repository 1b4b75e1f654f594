id: rights_description
label: {en: Rights, fr: Droits, es: Derechos}
definition:
  en: In plain words, what people may ask for about their data, and how.
  fr: En termes simples, ce que chacun peut demander au sujet de ses données, et comment.
  es: En palabras llanas, qué puede pedir cada cual sobre sus datos, y cómo.
type: string
category: notice
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: rights_description
    uri: https://publicschema.org/rights_description
    match: exact
