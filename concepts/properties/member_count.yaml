id: member_count
label: {en: Number of members, fr: Nombre de membres, es: Número de miembros}
synonyms:
  en: [household size, group size]
  fr: [taille du ménage]
  es: [tamaño del hogar]
definition:
  en: How many people belong now, whether or not each has a record.
  fr: Combien de personnes en font partie aujourd’hui, qu’elles soient enregistrées ou non.
  es: Cuántas personas lo forman hoy, tengan o no registro propio.
type: integer
minimum: 0
category: membership
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: member_count
    uri: https://publicschema.org/member_count
    match: exact
