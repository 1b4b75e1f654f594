id: recipient
label: {en: Paid to, fr: Versé à, es: Pagado a}
definition:
  en: Who collects the money. It may be someone acting for the beneficiary.
  fr: Qui perçoit l’argent. Ce peut être un mandataire du bénéficiaire.
  es: Quien cobra el dinero. Puede ser alguien que actúa por el beneficiario.
type: concept:Party
category: payment
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: recipient
    uri: https://publicschema.org/recipient
    match: exact
