id: primary_crop
label: {en: Main crop, fr: Culture principale, es: Cultivo principal}
definition:
  en: The crop that takes most of the land.
  fr: La culture qui occupe le plus de terres.
  es: El cultivo que ocupa más tierra.
type: string
category: farming
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: primary_crop
    uri: https://publicschema.org/primary_crop
    match: exact
