id: publication_url
label: {en: Published at, fr: Adresse de publication, es: Dirección de publicación}
definition:
  en: Where it or its documentation can be found.
  fr: Où le trouver, lui ou sa documentation.
  es: Dónde encontrarlo, o su documentación.
type: uri
category: record
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: publication_url
    uri: https://publicschema.org/publication_url
    match: exact
