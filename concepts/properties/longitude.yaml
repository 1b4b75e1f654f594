id: longitude
label: {en: Longitude, fr: Longitude, es: Longitud}
synonyms:
  en: [lon, lng]
  fr: [lon]
  es: [lon]
definition:
  en: Degrees east of Greenwich in WGS 84; west is negative.
  fr: Degrés à l’est de Greenwich en WGS 84 ; l’ouest est négatif.
  es: Grados al este de Greenwich en WGS 84; el oeste es negativo.
type: decimal
minimum: -180
maximum: 180
category: place
schema_org_equivalent: schema:longitude
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: longitude
    uri: https://publicschema.org/longitude
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: longitude
    uri: http://data.europa.eu/m8g/longitude
    match: exact
