id: role
label: {en: Role, fr: Rôle, es: Papel}
definition:
  en: The person’s place in the group. Kinship is seen from its head.
  fr: La place de la personne dans le groupe. La parenté s’entend par rapport au chef.
  es: El lugar de la persona en el grupo. El parentesco se ve desde su jefe.
type: string
vocabulary: group-role
category: membership
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: role
    uri: https://publicschema.org/role
    match: exact
