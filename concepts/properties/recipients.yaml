id: recipients
label: {en: Recipients, fr: Destinataires, es: Destinatarios}
definition:
  en: The organizations, by name, that the data goes to.
  fr: Les organisations, nommément, auxquelles vont les données.
  es: Las organizaciones concretas a las que van los datos.
type: concept:Organization
cardinality: multiple
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: recipients
    uri: https://publicschema.org/recipients
    match: exact
  dpv:
    vocabulary: W3C DPV
    label: hasRecipient
    uri: https://w3id.org/dpv#hasRecipient
    match: close
