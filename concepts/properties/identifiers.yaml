id: identifiers
label: {en: Identifiers, fr: Identifiants, es: Identificadores}
definition:
  en: Numbers and codes under which registers know this record, each with the scheme that gave it.
  fr: Numéros et codes sous lesquels les registres connaissent cet enregistrement, chacun avec le système qui l’a attribué.
  es: Números y códigos con los que los registros conocen este elemento, cada uno con el esquema que lo asignó.
type: concept:Identifier
cardinality: multiple
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: identifiers
    uri: https://publicschema.org/identifiers
    match: exact
