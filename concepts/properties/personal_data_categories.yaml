id: personal_data_categories
label: {en: Kinds of data, fr: Catégories de données, es: Clases de datos}
definition:
  en: Which personal data is covered, as DPV URIs.
  fr: Les données personnelles visées, en URI DPV.
  es: Qué datos personales se abarcan, como URI de DPV.
type: uri
cardinality: multiple
category: processing
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: personal_data_categories
    uri: https://publicschema.org/personal_data_categories
    match: exact
  dpv:
    vocabulary: W3C DPV
    label: hasPersonalData
    uri: https://w3id.org/dpv#hasPersonalData
    match: close
