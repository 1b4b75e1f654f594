id: external_id
label: {en: Numbers elsewhere, fr: Numéros dans d’autres systèmes, es: Números en otros sistemas}
definition:
  en: The keys of its copies in other systems.
  fr: Les clés de ses copies dans d’autres systèmes.
  es: Las claves de sus copias en otros sistemas.
type: string
cardinality: multiple
category: record
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: external_id
    uri: https://publicschema.org/external_id
    match: exact
