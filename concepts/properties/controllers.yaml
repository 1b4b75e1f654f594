id: controllers
label: {en: Controllers, fr: Responsables du traitement, es: Responsables del tratamiento}
definition:
  en: Who decides why and how the data is used. Several mean that they decide together.
  fr: Qui décide pourquoi et comment les données servent. S’ils sont plusieurs, ils décident ensemble.
  es: Quién decide para qué y cómo se usan los datos. Si son varios, deciden juntos.
type: concept:Organization
cardinality: multiple
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: controllers
    uri: https://publicschema.org/controllers
    match: exact
  dpv:
    vocabulary: W3C DPV
    label: hasDataController
    uri: https://w3id.org/dpv#hasDataController
    match: close
