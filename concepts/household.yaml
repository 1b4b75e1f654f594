id: Household
label: {en: Household, fr: Ménage, es: Hogar}
definition:
  en: People who live together and pool their food and spending, related or not. One person alone counts too.
  fr: Des personnes qui vivent ensemble et mettent en commun repas et dépenses, parentes ou non. Une personne seule en forme un aussi.
  es: Personas que viven juntas y comparten comida y gastos, sean parientes o no. Una persona sola también cuenta.
featured: true
supertypes: [Group]
properties:
  - address
  - location
examples:
  - id: https://registry.example.org/households/2081
    name: Ndour household
    group_type: household
    member_count: 5
    address:
      address_area: Diakhao
      city: Thiès
      country: sn
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Household
    uri: https://publicschema.org/Household
    match: exact
