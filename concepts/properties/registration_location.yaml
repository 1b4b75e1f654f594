id: registration_location
domain: crvs
label: {en: Registered at, fr: Lieu d’enregistrement, es: Lugar de inscripción}
definition:
  en: The district whose register holds it.
  fr: La circonscription dont le registre le contient.
  es: La circunscripción en cuyo registro consta.
type: concept:Location
category: registration
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: registration_location
    uri: https://publicschema.org/crvs/registration_location
    match: exact
