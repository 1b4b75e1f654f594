id: data_subject
label: {en: Data subject, fr: Personne concernée, es: Interesado}
definition:
  en: Whose data it is. For a group, someone must answer on its behalf.
  fr: Celui dont ce sont les données. Pour un groupe, quelqu’un doit répondre en son nom.
  es: De quién son los datos. Por un grupo, alguien debe responder en su nombre.
type: concept:Party
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: data_subject
    uri: https://publicschema.org/data_subject
    match: exact
  dpv:
    vocabulary: W3C DPV
    label: hasDataSubject
    uri: https://w3id.org/dpv#hasDataSubject
    match: close
