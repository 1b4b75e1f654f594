id: notice_version
label: {en: Version of the notice, fr: Version de l’avis, es: Versión del aviso}
definition:
  en: The edition that the person saw. It stays as it is when the notice is revised.
  fr: L’édition que la personne a vue. Elle ne change pas quand l’avis est révisé.
  es: La edición que vio la persona. No cambia cuando se revisa el aviso.
type: string
category: notice
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: notice_version
    uri: https://publicschema.org/notice_version
    match: exact
