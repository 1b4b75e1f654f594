id: Group
label: {en: Group, fr: Groupe, es: Grupo}
definition:
  en: Several people whom a programme treats as one unit.
  fr: Plusieurs personnes qu’un programme traite comme une seule unité.
  es: Varias personas a las que un programa trata como una sola unidad.
abstract: true
supertypes: [Party]
properties:
  - group_type
  - formation_date
  - member_count
  - memberships
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Group
    uri: https://publicschema.org/Group
    match: exact
