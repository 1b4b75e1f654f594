id: informant
domain: crvs
label: {en: Informant, fr: Déclarant, es: Declarante}
definition:
  en: Who came to declare the event.
  fr: Qui est venu déclarer l’événement.
  es: Quien acudió a declarar el suceso.
type: concept:crvs/Person
category: registration
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: informant
    uri: https://publicschema.org/crvs/informant
    match: exact
