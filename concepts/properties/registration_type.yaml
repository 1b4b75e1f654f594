id: registration_type
domain: crvs
label: {en: Kind of registration, fr: Type d’enregistrement, es: Tipo de inscripción}
definition:
  en: Whether it was registered in time, late, or by a special procedure.
  fr: Indique s’il a été enregistré dans les délais, en retard ou par une procédure spéciale.
  es: Si se inscribió en plazo, fuera de plazo o por un trámite especial.
type: string
vocabulary: crvs/registration-type
category: registration
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: registration_type
    uri: https://publicschema.org/crvs/registration_type
    match: exact
