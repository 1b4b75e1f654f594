id: place-type
domain: crvs
label: {en: Kind of place, fr: Type de lieu, es: Tipo de lugar}
definition:
  en: Settings in which a birth or a death occurs.
  fr: Les cadres où survient une naissance ou un décès.
  es: Entornos en que ocurre un nacimiento o una muerte.
values:
  - code: health_facility
    label: {en: Health facility, fr: Établissement de santé, es: Centro de salud}
  - code: home
    label: {en: Home, fr: Domicile, es: Domicilio}
  - code: en_route
    label: {en: On the way to care, fr: En route vers les soins, es: De camino a la atención}
  - code: other
    label: {en: Elsewhere, fr: Ailleurs, es: Otro lugar}
  - code: unknown
    label: {en: Not known, fr: Inconnu, es: Desconocido}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: place-type
    uri: https://publicschema.org/vocab/crvs/place-type
    match: exact
