id: birth-type
domain: crvs
label: {en: Birth type, fr: Type de naissance, es: Tipo de parto}
definition:
  en: Deliveries by their number of children.
  fr: Les accouchements selon le nombre d’enfants.
  es: Los partos según su número de niños.
values:
  - code: single
    label: {en: Single, fr: Simple, es: Simple}
  - code: twin
    label: {en: Twins, fr: Jumeaux, es: Gemelos}
  - code: triplet
    label: {en: Triplets, fr: Triplés, es: Trillizos}
  - code: quadruplet
    label: {en: Quadruplets, fr: Quadruplés, es: Cuatrillizos}
  - code: quintuplet
    label: {en: Quintuplets, fr: Quintuplés, es: Quintillizos}
  - code: higher_order
    label: {en: Six or more, fr: Six ou plus, es: Seis o más}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: birth-type
    uri: https://publicschema.org/vocab/crvs/birth-type
    match: exact
