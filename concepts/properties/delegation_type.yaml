id: delegation_type
label: {en: Capacity, fr: Qualité du répondant, es: Calidad de quien responde}
definition:
  en: By what right the one who answered did so.
  fr: À quel titre a répondu celui qui l’a fait.
  es: Con qué derecho respondió quien lo hizo.
type: string
vocabulary: delegation-type
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: delegation_type
    uri: https://publicschema.org/delegation_type
    match: exact
