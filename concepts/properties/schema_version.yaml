id: schema_version
label: {en: Schema version, fr: Version du schéma, es: Versión del esquema}
definition:
  en: The URI of the schema that the record was written for.
  fr: L’URI du schéma pour lequel l’enregistrement a été écrit.
  es: El URI del esquema para el que se escribió el registro.
type: uri
category: record
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: schema_version
    uri: https://publicschema.org/schema_version
    match: exact
