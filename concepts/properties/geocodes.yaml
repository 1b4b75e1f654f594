id: geocodes
label: {en: Place codes, fr: Codes géographiques, es: Códigos geográficos}
definition:
  en: Codes for the place in gazetteers, such as its P-code.
  fr: Les codes du lieu dans les répertoires géographiques, comme son P-code.
  es: Códigos del lugar en nomenclátores, como su P-code.
type: concept:Identifier
cardinality: multiple
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: geocodes
    uri: https://publicschema.org/geocodes
    match: exact
