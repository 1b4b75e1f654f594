id: recipient_categories
label: {en: Kinds of recipient, fr: Catégories de destinataires, es: Clases de destinatario}
definition:
  en: The kinds of organization that the notice says will get the data.
  fr: Les sortes d’organisations qui, selon l’avis, recevront les données.
  es: Las clases de organización que, según el aviso, recibirán los datos.
type: string
cardinality: multiple
vocabulary: organization-type
category: parties
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: recipient_categories
    uri: https://publicschema.org/recipient_categories
    match: exact
