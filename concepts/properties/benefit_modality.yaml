id: benefit_modality
domain: sp
label: {en: Form of benefit, fr: Forme de la prestation, es: Forma de la prestación}
definition:
  en: Whether the benefit comes as money, goods, a service or otherwise.
  fr: Indique si la prestation est en argent, en nature, en service ou autre.
  es: Si la prestación llega como dinero, bienes, un servicio o de otro modo.
type: string
cardinality: multiple
vocabulary: sp/benefit-modality
category: benefit
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: benefit_modality
    uri: https://publicschema.org/sp/benefit_modality
    match: exact
