id: withdrawal_uri
label: {en: Address for withdrawing, fr: Adresse de retrait, es: Dirección para retirarlo}
definition:
  en: A link at which the person can withdraw without anyone’s help.
  fr: Un lien où la personne peut se rétracter sans l’aide de quiconque.
  es: Un enlace donde la persona puede retirarlo sin ayuda de nadie.
type: uri
category: lifecycle
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: withdrawal_uri
    uri: https://publicschema.org/withdrawal_uri
    match: exact
