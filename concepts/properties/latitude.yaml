id: latitude
label: {en: Latitude, fr: Latitude, es: Latitud}
synonyms:
  en: [lat]
  fr: [lat]
  es: [lat]
definition:
  en: Degrees north of the equator in WGS 84; south is negative.
  fr: Degrés au nord de l’équateur en WGS 84 ; le sud est négatif.
  es: Grados al norte del ecuador en WGS 84; el sur es negativo.
type: decimal
minimum: -90
maximum: 90
category: place
schema_org_equivalent: schema:latitude
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: latitude
    uri: https://publicschema.org/latitude
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: latitude
    uri: http://data.europa.eu/m8g/latitude
    match: exact
