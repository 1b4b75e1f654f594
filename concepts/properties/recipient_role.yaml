id: recipient_role
label: {en: Recipients’ roles, fr: Rôles des destinataires, es: Papeles de los destinatarios}
definition:
  en: One role for each recipient, in the same order. RDF keeps no order, so there use one recipient a record.
  fr: "Un rôle par destinataire, dans le même ordre. RDF ne garde pas l’ordre : n’y mettez qu’un destinataire par enregistrement."
  es: "Un papel por destinatario, en el mismo orden. RDF no guarda el orden: use allí un destinatario por registro."
type: string
cardinality: multiple
vocabulary: recipient-role
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: recipient_role
    uri: https://publicschema.org/recipient_role
    match: exact
