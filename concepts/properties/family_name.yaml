id: family_name
label: {en: Family name, fr: Nom de famille, es: Apellidos}
synonyms:
  en: [surname, last name]
  fr: [nom, patronyme]
  es: [apellido]
definition:
  en: The name shared with relatives. Leave it out for someone who has a single name.
  fr: Le nom partagé avec la parenté. À omettre pour qui ne porte qu’un seul nom.
  es: El nombre compartido con los parientes. Se omite si la persona tiene un único nombre.
type: string
category: identity
schema_org_equivalent: schema:familyName
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: family_name
    uri: https://publicschema.org/family_name
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: familyName
    uri: http://xmlns.com/foaf/0.1/familyName
    match: exact
