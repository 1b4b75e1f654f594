id: Location
label: {en: Location, fr: Lieu, es: Ubicación}
definition:
  en: A point or an area on the map, often one unit of a country’s administrative divisions.
  fr: Un point ou une zone sur la carte, souvent une unité du découpage administratif d’un pays.
  es: Un punto o una zona del mapa, a menudo una unidad de la división administrativa de un país.
properties:
  - location_name
  - latitude
  - longitude
  - geometry
  - administrative_level
  - level_name
  - parent_location
  - geocodes
examples:
  - location_name: Thiès
    administrative_level: 1
    level_name: région
    latitude: 14.79
    longitude: -16.93
    geometry:
      type: Point
      coordinates: [-16.93, 14.79]
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Location
    uri: https://publicschema.org/Location
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: Location
    uri: http://purl.org/dc/terms/Location
    match: close
