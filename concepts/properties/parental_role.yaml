id: parental_role
domain: crvs
label: {en: Parental role, fr: Rôle parental, es: Papel parental}
definition:
  en: In what sense this person is a parent.
  fr: En quel sens cette personne est un parent.
  es: En qué sentido esta persona es progenitora.
type: string
vocabulary: crvs/parental-role
category: event
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: parental_role
    uri: https://publicschema.org/crvs/parental_role
    match: exact
