id: witnessed_by
label: {en: Witnessed by, fr: En présence de, es: En presencia de}
definition:
  en: Who saw or heard the answer given. It matters most when nothing was signed.
  fr: Qui a vu ou entendu donner la réponse. C’est surtout utile quand rien n’a été signé.
  es: Quién vio u oyó dar la respuesta. Importa sobre todo cuando no se firmó nada.
type: concept:Person
cardinality: multiple
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: witnessed_by
    uri: https://publicschema.org/witnessed_by
    match: exact
