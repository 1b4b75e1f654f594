id: allowed_recipient_categories
label: {en: Kinds of recipient allowed, fr: Catégories de destinataires admises, es: Clases de destinatario admitidas}
definition:
  en: The kinds of organization that the person agreed to, for when they cannot yet be named.
  fr: Les sortes d’organisations que la personne a acceptées, quand on ne peut pas encore les nommer.
  es: Las clases de organización que la persona aceptó, para cuando aún no se pueden nombrar.
type: string
cardinality: multiple
vocabulary: organization-type
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: allowed_recipient_categories
    uri: https://publicschema.org/allowed_recipient_categories
    match: exact
