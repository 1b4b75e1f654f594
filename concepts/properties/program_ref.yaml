id: program_ref
domain: sp
label: {en: Programme, fr: Programme, es: Programa}
definition:
  en: The URI of the programme.
  fr: L’URI du programme.
  es: El URI del programa.
type: uri
references: sp/Program
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: program_ref
    uri: https://publicschema.org/sp/program_ref
    match: exact
