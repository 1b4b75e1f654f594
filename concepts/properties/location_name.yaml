id: location_name
label: {en: Place name, fr: Nom du lieu, es: Nombre del lugar}
definition:
  en: What the place is called.
  fr: Le nom que porte le lieu.
  es: Cómo se llama el lugar.
type: string
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: location_name
    uri: https://publicschema.org/location_name
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: geographicName
    uri: http://www.w3.org/ns/locn#geographicName
    match: close
