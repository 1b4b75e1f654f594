id: targeting-approach
domain: sp
label: {en: Targeting, fr: Ciblage, es: Focalización}
definition:
  en: Ways of choosing whom a programme serves.
  fr: Les façons de choisir qui un programme sert.
  es: Maneras de elegir a quién atiende un programa.
values:
  - code: means_tested
    label: {en: By income, fr: Selon les ressources, es: Por ingresos}
  - code: proxy_means_tested
    label: {en: By estimated income, fr: Selon les ressources estimées, es: Por ingresos estimados}
  - code: categorical
    label: {en: By category, fr: Par catégorie, es: Por categoría}
  - code: geographic
    label: {en: By area, fr: Par zone, es: Por zona}
  - code: universal
    label: {en: Everyone, fr: Universel, es: Universal}
  - code: community_based
    label: {en: By the community, fr: Par la communauté, es: Por la comunidad}
  - code: self_targeting
    label: {en: Self-selection, fr: Auto-sélection, es: Autoselección}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: targeting-approach
    uri: https://publicschema.org/vocab/sp/targeting-approach
    match: exact
