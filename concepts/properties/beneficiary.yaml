id: beneficiary
label: {en: Beneficiary, fr: Bénéficiaire, es: Beneficiario}
definition:
  en: The person or group that the programme took on.
  fr: La personne ou le groupe que le programme a admis.
  es: La persona o el grupo que el programa admitió.
type: concept:Party
category: programme
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: beneficiary
    uri: https://publicschema.org/beneficiary
    match: exact
