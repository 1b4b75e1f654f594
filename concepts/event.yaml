id: Event
label: {en: Event, fr: Événement, es: Suceso}
definition:
  en: Something that happened and that an administration keeps a record of.
  fr: Un fait survenu dont une administration garde la trace.
  es: Algo que ocurrió y de lo que una administración guarda constancia.
abstract: true
properties:
  - identifiers
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Event
    uri: https://publicschema.org/Event
    match: exact
