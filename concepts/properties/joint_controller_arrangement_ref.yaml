id: joint_controller_arrangement_ref
label: {en: Agreement between controllers, fr: Accord entre responsables, es: Acuerdo entre responsables}
definition:
  en: Where to find how several controllers divide their duties.
  fr: Où trouver la répartition des obligations entre plusieurs responsables.
  es: Dónde consta cómo se reparten sus deberes varios responsables.
type: string
category: processing
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: joint_controller_arrangement_ref
    uri: https://publicschema.org/joint_controller_arrangement_ref
    match: exact
