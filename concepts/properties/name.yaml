id: name
label: {en: Name, fr: Nom, es: Nombre}
synonyms:
  en: [full name]
  fr: [nom complet]
  es: [nombre completo]
definition:
  en: The name in full, as it would be shown or printed.
  fr: Le nom complet, tel qu’il serait affiché ou imprimé.
  es: El nombre completo, tal como se mostraría o imprimiría.
type: string
category: identity
schema_org_equivalent: schema:name
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: name
    uri: https://publicschema.org/name
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: name
    uri: http://xmlns.com/foaf/0.1/name
    match: exact
