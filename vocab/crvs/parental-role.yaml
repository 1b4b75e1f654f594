id: parental-role
domain: crvs
label: {en: Parental role, fr: Rôle parental, es: Papel parental}
definition:
  en: The senses in which someone is a parent.
  fr: Les sens dans lesquels on est parent.
  es: Los sentidos en que alguien es progenitor.
values:
  - code: biological
    label: {en: Biological, fr: Biologique, es: Biológico}
  - code: gestational
    label: {en: Gave birth, fr: A accouché, es: Gestante}
  - code: legal
    label: {en: In law, fr: Légal, es: Legal}
  - code: adoptive
    label: {en: Adoptive, fr: Adoptif, es: Adoptivo}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: parental-role
    uri: https://publicschema.org/vocab/crvs/parental-role
    match: exact
