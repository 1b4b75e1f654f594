id: identifier
label: {en: Record number, fr: Numéro de l’enregistrement, es: Número del registro}
definition:
  en: The key of this record in the system that keeps it.
  fr: La clé de cet enregistrement dans le système qui le conserve.
  es: La clave de este registro en el sistema que lo guarda.
type: string
category: record
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: identifier
    uri: https://publicschema.org/identifier
    match: exact
