id: city
label: {en: Town or village, fr: Localité, es: Localidad}
synonyms:
  en: [town, village]
  fr: [ville]
  es: [ciudad, pueblo]
definition:
  en: The settlement, of whatever size.
  fr: La ville ou le village, quelle que soit sa taille.
  es: La población, sea cual sea su tamaño.
type: string
category: place
schema_org_equivalent: schema:addressLocality
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: city
    uri: https://publicschema.org/city
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: postName
    uri: http://www.w3.org/ns/locn#postName
    match: close
