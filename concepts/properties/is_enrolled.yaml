id: is_enrolled
domain: sp
label: {en: Is enrolled, fr: Est inscrit, es: Está inscrito}
definition:
  en: A plain yes or no, for a verifier who needs no more detail.
  fr: Un simple oui ou non, pour un vérificateur qui n’a pas besoin d’en savoir plus.
  es: Un simple sí o no, para un verificador que no necesita más detalle.
type: boolean
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: is_enrolled
    uri: https://publicschema.org/sp/is_enrolled
    match: exact
