id: address
label: {en: Address, fr: Adresse, es: Dirección}
definition:
  en: Where the household can be visited or sent post.
  fr: Là où l’on peut rendre visite au ménage ou lui écrire.
  es: Donde se puede visitar al hogar o enviarle correo.
type: concept:Address
category: contact
sensitivity: sensitive
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: address
    uri: https://publicschema.org/address
    match: exact
