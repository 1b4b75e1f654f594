id: farm_area_hectares
label: {en: Area in hectares, fr: Superficie en hectares, es: Superficie en hectáreas}
definition:
  en: All the land that the farm works, its own or not.
  fr: Toutes les terres que travaille l’exploitation, qu’elle les possède ou non.
  es: Toda la tierra que trabaja la explotación, sea propia o no.
type: decimal
unit: ha
minimum: 0
category: farming
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: farm_area_hectares
    uri: https://publicschema.org/farm_area_hectares
    match: exact
