id: grievance-type
domain: sp
label: {en: Kind of grievance, fr: Type de réclamation, es: Tipo de reclamación}
definition:
  en: What people complain about.
  fr: Ce dont les gens se plaignent.
  es: De qué se queja la gente.
values:
  - code: exclusion_error
    label: {en: Wrongly left out, fr: Exclusion à tort, es: Exclusión indebida}
  - code: inclusion_error
    label: {en: Wrongly included, fr: Inclusion à tort, es: Inclusión indebida}
  - code: payment_complaint
    label: {en: Payment problem, fr: Problème de versement, es: Problema de pago}
  - code: data_correction
    label: {en: Wrong data, fr: Données erronées, es: Datos erróneos}
  - code: appeal
    label: {en: Appeal, fr: Recours, es: Recurso}
  - code: service_quality
    label: {en: Poor service, fr: Mauvais service, es: Mal servicio}
  - code: misconduct
    label: {en: Misconduct, fr: Faute ou abus, es: Mala conducta}
  - code: other
    label: {en: Other, fr: Autre, es: Otro}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: grievance-type
    uri: https://publicschema.org/vocab/sp/grievance-type
    match: exact
