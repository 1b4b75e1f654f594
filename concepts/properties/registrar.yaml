id: registrar
domain: crvs
label: {en: Registrar, fr: Officier d’état civil, es: Registrador}
definition:
  en: The official who made the entry.
  fr: L’agent qui a dressé l’acte.
  es: El funcionario que practicó el asiento.
type: concept:crvs/Person
category: registration
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: registrar
    uri: https://publicschema.org/crvs/registrar
    match: exact
