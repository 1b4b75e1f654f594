id: purposes
label: {en: Purposes, fr: Finalités, es: Finalidades}
definition:
  en: What the data is for, as URIs of DPV purposes.
  fr: Ce à quoi servent les données, en URI de finalités DPV.
  es: Para qué son los datos, como URI de finalidades de DPV.
type: uri
cardinality: multiple
category: processing
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: purposes
    uri: https://publicschema.org/purposes
    match: exact
  dpv:
    vocabulary: W3C DPV
    label: hasPurpose
    uri: https://w3id.org/dpv#hasPurpose
    match: close
