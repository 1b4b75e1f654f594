id: level_name
label: {en: Level name, fr: Nom du niveau, es: Nombre del nivel}
definition:
  en: The local word for areas of this level, such as district or commune.
  fr: Le mot local pour les zones de ce niveau, par exemple district ou commune.
  es: La palabra local para las zonas de este nivel, como distrito o municipio.
type: string
category: place
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: level_name
    uri: https://publicschema.org/level_name
    match: exact
