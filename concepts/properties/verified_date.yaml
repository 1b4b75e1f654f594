id: verified_date
label: {en: Checked on, fr: Date du contrôle, es: Fecha de revisión}
definition:
  en: The day of that comparison.
  fr: Le jour de cette comparaison.
  es: El día de ese cotejo.
type: date
not_future: true
category: evidence
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: verified_date
    uri: https://publicschema.org/verified_date
    match: exact
