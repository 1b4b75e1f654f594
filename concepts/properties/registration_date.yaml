id: registration_date
domain: crvs
label: {en: Registered on, fr: Date d’enregistrement, es: Fecha de inscripción}
definition:
  en: The day it was written into the register.
  fr: Le jour de son inscription au registre.
  es: El día en que se asentó en el registro.
type: date
not_future: true
category: registration
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: registration_date
    uri: https://publicschema.org/crvs/registration_date
    match: exact
