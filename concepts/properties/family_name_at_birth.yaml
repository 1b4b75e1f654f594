id: family_name_at_birth
label: {en: Family name at birth, fr: Nom de naissance, es: Apellidos de nacimiento}
synonyms:
  en: [maiden name, birth name]
  fr: [nom de jeune fille]
  es: [apellido de soltera]
definition:
  en: The family name first registered, if it has changed since.
  fr: Le nom de famille déclaré à l’origine, s’il a changé depuis.
  es: Los apellidos inscritos en origen, si han cambiado después.
type: string
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: family_name_at_birth
    uri: https://publicschema.org/family_name_at_birth
    match: exact
