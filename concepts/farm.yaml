id: Farm
label: {en: Farm, fr: Exploitation agricole, es: Explotación agraria}
definition:
  en: Land or livestock under one management, with the people who work it.
  fr: Des terres ou un cheptel sous une même direction, avec ceux qui y travaillent.
  es: Tierras o ganado bajo una misma gestión, con quienes los trabajan.
supertypes: [Group]
properties:
  - farm_area_hectares
  - primary_crop
  - livestock_type
  - location
examples:
  - name: Keur Ndour plot
    group_type: farm
    farm_area_hectares: 2.5
    primary_crop: millet
    livestock_type:
      - goats
      - chickens
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Farm
    uri: https://publicschema.org/Farm
    match: exact
