id: publisher
label: {en: Publisher, fr: Éditeur, es: Editor}
definition:
  en: Who answers for the software.
  fr: Qui répond du logiciel.
  es: Quién responde del programa informático.
type: concept:Agent
category: record
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: publisher
    uri: https://publicschema.org/publisher
    match: exact
