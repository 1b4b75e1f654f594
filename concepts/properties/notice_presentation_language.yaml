id: notice_presentation_language
label: {en: Language of the notice, fr: Langue de l’avis, es: Idioma del aviso}
definition:
  en: The language in which it was shown or read aloud.
  fr: La langue dans laquelle il a été montré ou lu.
  es: El idioma en que se mostró o se leyó en voz alta.
type: string
vocabulary: language
category: notice
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: notice_presentation_language
    uri: https://publicschema.org/notice_presentation_language
    match: exact
