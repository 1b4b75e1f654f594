id: conditionality-type
domain: sp
label: {en: Conditions, fr: Conditionnalité, es: Condicionalidad}
definition:
  en: How firmly a benefit is tied to what people do.
  fr: À quel point une prestation dépend de ce que font les gens.
  es: Hasta qué punto una prestación depende de lo que haga la gente.
values:
  - code: unconditional
    label: {en: None, fr: Aucune, es: Ninguna}
  - code: conditional
    label: {en: Enforced, fr: Contrôlée, es: Exigida}
  - code: soft_conditional
    label: {en: Not enforced, fr: Sans sanction, es: Sin sanción}
  - code: labelled
    label: {en: Suggested use only, fr: Simple usage conseillé, es: Solo un uso sugerido}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: conditionality-type
    uri: https://publicschema.org/vocab/sp/conditionality-type
    match: exact
