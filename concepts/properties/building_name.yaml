id: building_name
label: {en: Building name, fr: Nom du bâtiment, es: Nombre del edificio}
definition:
  en: The name of the building or compound.
  fr: Le nom de l’immeuble ou de la concession.
  es: El nombre del edificio o del recinto.
type: string
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: building_name
    uri: https://publicschema.org/building_name
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: locatorName
    uri: http://www.w3.org/ns/locn#locatorName
    match: close
