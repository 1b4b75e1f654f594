id: administrative_level
label: {en: Administrative level, fr: Niveau administratif, es: Nivel administrativo}
definition:
  en: How many steps below the country the area lies. The country is 0.
  fr: Le nombre d’échelons qui séparent la zone du pays. Le pays vaut 0.
  es: Cuántos escalones por debajo del país está la zona. El país es 0.
type: integer
minimum: 0
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: administrative_level
    uri: https://publicschema.org/administrative_level
    match: exact
