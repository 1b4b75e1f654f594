id: indicated_by
label: {en: Answered by, fr: Réponse donnée par, es: Respondido por}
definition:
  en: "Who gave the answer: the data subject, or someone entitled to speak for them."
  fr: "Qui a donné la réponse : la personne concernée ou quelqu’un habilité à parler pour elle."
  es: "Quién dio la respuesta: el interesado o alguien facultado para hablar por él."
type: concept:Agent
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: indicated_by
    uri: https://publicschema.org/indicated_by
    match: exact
