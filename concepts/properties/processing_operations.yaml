id: processing_operations
label: {en: Operations, fr: Opérations, es: Operaciones}
definition:
  en: What may be done with the data, such as storing or sharing it, as DPV URIs.
  fr: Ce que l’on peut faire des données, comme les conserver ou les partager, en URI DPV.
  es: Qué se puede hacer con los datos, como guardarlos o compartirlos, como URI de DPV.
type: uri
cardinality: multiple
category: processing
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: processing_operations
    uri: https://publicschema.org/processing_operations
    match: exact
  dpv:
    vocabulary: W3C DPV
    label: hasProcessing
    uri: https://w3id.org/dpv#hasProcessing
    match: close
