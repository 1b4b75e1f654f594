id: benefit-modality
domain: sp
label: {en: Form of benefit, fr: Forme de la prestation, es: Forma de la prestación}
definition:
  en: What a beneficiary receives.
  fr: Ce que reçoit un bénéficiaire.
  es: Qué recibe un beneficiario.
values:
  - code: cash
    label: {en: Money, fr: Argent, es: Dinero}
  - code: voucher
    label: {en: Voucher, fr: Bon, es: Vale}
  - code: in_kind
    label: {en: Goods, fr: En nature, es: En especie}
  - code: service
    label: {en: Service, fr: Service, es: Servicio}
  - code: fee_waiver
    label: {en: Fee waiver, fr: Exonération, es: Exención}
  - code: insurance
    label: {en: Insurance, fr: Assurance, es: Seguro}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: benefit-modality
    uri: https://publicschema.org/vocab/sp/benefit-modality
    match: exact
