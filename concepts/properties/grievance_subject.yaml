id: grievance_subject
domain: sp
label: {en: Subject, fr: Objet, es: Asunto}
definition:
  en: What the complaint is about.
  fr: Ce sur quoi porte la réclamation.
  es: De qué trata la reclamación.
type: string
category: grievance
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: grievance_subject
    uri: https://publicschema.org/sp/grievance_subject
    match: exact
