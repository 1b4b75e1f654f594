id: deceased
domain: crvs
label: {en: Deceased, fr: Défunt, es: Fallecido}
definition:
  en: Who died.
  fr: La personne qui est décédée.
  es: Quien falleció.
type: concept:crvs/Person
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: deceased
    uri: https://publicschema.org/crvs/deceased
    match: exact
