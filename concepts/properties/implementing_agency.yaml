id: implementing_agency
domain: sp
label: {en: Run by, fr: Organisme responsable, es: Entidad responsable}
definition:
  en: The name of the body that runs the programme.
  fr: Le nom de l’organisme qui gère le programme.
  es: El nombre del organismo que gestiona el programa.
type: string
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: implementing_agency
    uri: https://publicschema.org/sp/implementing_agency
    match: exact
