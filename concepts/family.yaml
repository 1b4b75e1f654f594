id: Family
label: {en: Family, fr: Famille, es: Familia}
definition:
  en: People tied by birth, marriage or adoption, wherever each of them lives.
  fr: Des personnes liées par la naissance, le mariage ou l’adoption, où que chacune habite.
  es: Personas unidas por nacimiento, matrimonio o adopción, viva donde viva cada una.
supertypes: [Group]
examples:
  - name: Quispe Mamani
    group_type: family
    formation_date: "2014-08-16"
    member_count: 4
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Family
    uri: https://publicschema.org/Family
    match: exact
