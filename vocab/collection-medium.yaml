id: collection-medium
label: {en: Medium, fr: Support, es: Soporte}
definition:
  en: What an answer is taken down with.
  fr: Le moyen par lequel une réponse est recueillie.
  es: El medio con que se recoge una respuesta.
values:
  - code: paper
    label: {en: Paper, fr: Papier, es: Papel}
  - code: electronic
    label: {en: Electronic, fr: Électronique, es: Electrónico}
  - code: verbal
    label: {en: Spoken, fr: Oral, es: Verbal}
  - code: mixed
    label: {en: Several, fr: Mixte, es: Mixto}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: collection-medium
    uri: https://publicschema.org/vocab/collection-medium
    match: exact
