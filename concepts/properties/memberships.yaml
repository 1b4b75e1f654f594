id: memberships
label: {en: Members, fr: Membres, es: Miembros}
definition:
  en: One entry for each person who belongs or has belonged.
  fr: Une entrée par personne qui en fait ou en a fait partie.
  es: Una entrada por cada persona que pertenece o ha pertenecido.
type: concept:GroupMembership
cardinality: multiple
category: membership
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: memberships
    uri: https://publicschema.org/memberships
    match: exact
