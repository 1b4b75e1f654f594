id: group_memberships
label: {en: Memberships, fr: Appartenances, es: Pertenencias}
definition:
  en: One entry for each group that the person is or was in.
  fr: Une entrée par groupe dont la personne est ou a été membre.
  es: Una entrada por cada grupo en que la persona está o estuvo.
type: concept:GroupMembership
cardinality: multiple
category: membership
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: group_memberships
    uri: https://publicschema.org/group_memberships
    match: exact
