id: withdrawal-channel
label: {en: Withdrawal channel, fr: Canal de retrait, es: Canal de retirada}
definition:
  en: Ways of taking consent back.
  fr: Les moyens de retirer son consentement.
  es: Maneras de retirar el consentimiento.
values:
  - code: web
    label: {en: Website, fr: Site web, es: Sitio web}
  - code: mobile
    label: {en: Phone, fr: Téléphone, es: Teléfono}
  - code: api
    label: {en: Another system, fr: Autre système, es: Otro sistema}
  - code: paper
    label: {en: Letter or form, fr: Lettre ou formulaire, es: Carta o formulario}
  - code: verbal
    label: {en: Spoken, fr: De vive voix, es: De palabra}
  - code: in_person_office
    label: {en: At an office, fr: Au guichet, es: En una oficina}
  - code: community_worker
    label: {en: Through a community worker, fr: Par un agent communautaire, es: Por un agente comunitario}
  - code: other
    label: {en: Other, fr: Autre, es: Otro}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: withdrawal-channel
    uri: https://publicschema.org/vocab/withdrawal-channel
    match: exact
