id: location
label: {en: Location, fr: Lieu, es: Ubicación}
definition:
  en: The place on the map that goes with this record.
  fr: Le lieu, sur la carte, qui correspond à cet enregistrement.
  es: El lugar del mapa que corresponde a este registro.
type: concept:Location
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: location
    uri: https://publicschema.org/location
    match: exact
