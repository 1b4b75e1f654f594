id: group
label: {en: Group, fr: Groupe, es: Grupo}
definition:
  en: The household, family or farm that the person belongs to.
  fr: Le ménage, la famille ou l’exploitation dont la personne fait partie.
  es: El hogar, la familia o la explotación a que pertenece la persona.
type: concept:Group
category: membership
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: group
    uri: https://publicschema.org/group
    match: exact
