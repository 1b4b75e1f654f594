id: registration-type
domain: crvs
label: {en: Kind of registration, fr: Type d’enregistrement, es: Tipo de inscripción}
definition:
  en: The procedures by which an event enters the register.
  fr: Les procédures par lesquelles un fait entre au registre.
  es: Los trámites por los que un hecho entra en el registro.
values:
  - code: current
    label: {en: In time, fr: Dans les délais, es: En plazo}
  - code: late
    label: {en: Late, fr: Tardif, es: Fuera de plazo}
  - code: court_ordered
    label: {en: By court order, fr: Sur jugement, es: Por orden judicial}
  - code: reconstruction
    label: {en: Rebuilt after loss, fr: Reconstitué, es: Reconstruido}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: registration-type
    uri: https://publicschema.org/vocab/crvs/registration-type
    match: exact
