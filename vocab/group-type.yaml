id: group-type
label: {en: Group type, fr: Type de groupe, es: Tipo de grupo}
definition:
  en: The ties that make several people one unit.
  fr: Les liens qui font de plusieurs personnes une unité.
  es: Los lazos que hacen de varias personas una unidad.
values:
  - code: household
    label: {en: Household, fr: Ménage, es: Hogar}
  - code: family
    label: {en: Family, fr: Famille, es: Familia}
  - code: farm
    label: {en: Farm, fr: Exploitation agricole, es: Explotación agraria}
  - code: case
    label: {en: Case, fr: Dossier, es: Caso}
    definition:
      en: People whom a caseworker follows together.
      fr: Des personnes qu’un travailleur social suit ensemble.
      es: Personas a las que un trabajador social atiende en conjunto.
  - code: other
    label: {en: Other, fr: Autre, es: Otro}
system_mappings:
  openspp:
    vocabulary_name: Group.groupType (API v2)
    values:
      - {code: household, label: Household, maps_to: household}
      - {code: family, label: Family, maps_to: family}
      - {code: organization, label: Organization, maps_to: null}
      - {code: other, label: Other, maps_to: other, written_for: [farm, case]}
    unmapped_canonical: [farm, case]
  openimis:
    vocabulary_name: FamilyType
    values:
      - {code: "N", label: Nuclear, maps_to: family}
      - {code: E, label: Extended, maps_to: family}
      - {code: S, label: Single Parent, maps_to: family}
      - {code: O, label: Other, maps_to: other}
      - {code: H, label: Household, maps_to: household}
      - {code: G, label: Group, maps_to: other}
    unmapped_canonical: [farm, case]
  dci:
    vocabulary_name: Group.group_type, and AssistanceUnitEnum
    values:
      - {code: household, maps_to: household}
      - {code: family, maps_to: family}
      - {code: "2", label: Household, maps_to: household, read_only: true}
      - {code: "3", label: Family, maps_to: family, read_only: true}
      - {code: "1", label: Member (Person/Individual), maps_to: null}
    unmapped_canonical: [farm, case, other]
  datacollect:
    vocabulary_name: group_type
    values:
      - {code: household, label: Household, maps_to: household}
      - {code: family, label: Family, maps_to: family}
      - {code: case, label: Case, maps_to: case}
    unmapped_canonical: [farm, other]
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: group-type
    uri: https://publicschema.org/vocab/group-type
    match: close
