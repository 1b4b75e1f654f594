id: group_type
label: {en: Group type, fr: Type de groupe, es: Tipo de grupo}
definition:
  en: What holds the members together.
  fr: Ce qui réunit les membres.
  es: Qué une a los miembros.
type: string
vocabulary: group-type
category: membership
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: group_type
    uri: https://publicschema.org/group_type
    match: exact
