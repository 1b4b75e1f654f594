id: evidence_ref
label: {en: Evidence, fr: Preuves, es: Pruebas}
definition:
  en: Where the scans, photographs or recordings that prove the answer are filed.
  fr: Où sont classés les scans, photos ou enregistrements qui prouvent la réponse.
  es: Dónde se archivan los escaneos, fotos o grabaciones que prueban la respuesta.
type: string
cardinality: multiple
category: evidence
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: evidence_ref
    uri: https://publicschema.org/evidence_ref
    match: exact
