id: geometry
label: {en: Geometry, fr: Géométrie, es: Geometría}
definition:
  en: The point or outline, in GeoJSON, which puts longitude first.
  fr: Le point ou le contour, en GeoJSON, qui place la longitude en premier.
  es: El punto o el contorno, en GeoJSON, que pone primero la longitud.
type: geojson_geometry
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: geometry
    uri: https://publicschema.org/geometry
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: geometry
    uri: http://www.w3.org/ns/locn#geometry
    match: close
