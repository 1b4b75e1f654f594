id: verified_by
label: {en: Checked by, fr: Contrôlé par, es: Revisado por}
definition:
  en: Who later compared the record with its evidence.
  fr: Qui a ensuite comparé l’enregistrement à ses preuves.
  es: Quién cotejó después el registro con sus pruebas.
type: concept:Person
category: evidence
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: verified_by
    uri: https://publicschema.org/verified_by
    match: exact
