id: complainant
domain: sp
label: {en: Complainant, fr: Plaignant, es: Reclamante}
definition:
  en: Who complained. Leave it out if they stay anonymous.
  fr: Qui s’est plaint. À omettre en cas d’anonymat.
  es: Quien reclamó. Se omite si permanece anónimo.
type: concept:Person
category: grievance
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: complainant
    uri: https://publicschema.org/sp/complainant
    match: exact
