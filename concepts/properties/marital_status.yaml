id: marital_status
label: {en: Marital status, fr: Situation matrimoniale, es: Estado civil}
synonyms:
  en: [civil status]
  fr: [état matrimonial, statut matrimonial]
  es: [situación conyugal]
definition:
  en: Whether the person is, or has been, married or in a union.
  fr: Indique si la personne est ou a été mariée ou en union.
  es: Si la persona está o ha estado casada o en unión.
type: string
vocabulary: marital-status
category: demographics
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: marital_status
    uri: https://publicschema.org/marital_status
    match: exact
