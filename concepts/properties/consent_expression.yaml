id: consent_expression
label: {en: How it was expressed, fr: Mode d’expression, es: Forma de expresión}
definition:
  en: What the person did to show their choice.
  fr: Ce que la personne a fait pour manifester son choix.
  es: Qué hizo la persona para mostrar su decisión.
type: string
vocabulary: consent-expression
category: evidence
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: consent_expression
    uri: https://publicschema.org/consent_expression
    match: exact
