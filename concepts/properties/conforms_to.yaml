id: conforms_to
label: {en: Follows, fr: Normes suivies, es: Normas seguidas}
definition:
  en: Standards that the record claims to follow. Nothing checks the claim.
  fr: Les normes que l’enregistrement dit suivre. Rien ne le vérifie.
  es: Normas que el registro dice seguir. Nada lo comprueba.
type: uri
cardinality: multiple
category: record
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: conforms_to
    uri: https://publicschema.org/conforms_to
    match: exact
