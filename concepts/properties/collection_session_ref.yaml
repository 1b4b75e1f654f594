id: collection_session_ref
label: {en: Visit or interview, fr: Visite ou entretien, es: Visita o entrevista}
definition:
  en: A key that all records from one visit or interview share.
  fr: Une clé commune à tous les enregistrements d’une même visite ou d’un même entretien.
  es: Una clave que comparten todos los registros de una misma visita o entrevista.
type: string
category: record
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: collection_session_ref
    uri: https://publicschema.org/collection_session_ref
    match: exact
