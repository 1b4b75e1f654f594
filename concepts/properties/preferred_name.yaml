id: preferred_name
label: {en: Preferred name, fr: Nom d’usage, es: Nombre preferido}
definition:
  en: What the person asks to be called. Aliases and former names do not belong here.
  fr: Le nom par lequel la personne demande qu’on l’appelle. Ni pseudonyme ni ancien nom.
  es: Cómo pide la persona que la llamen. No incluye alias ni nombres anteriores.
type: string
category: identity
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: preferred_name
    uri: https://publicschema.org/preferred_name
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: alternative
    uri: http://purl.org/dc/terms/alternative
    match: close
  schema-org:
    vocabulary: schema.org
    label: alternateName
    uri: https://schema.org/alternateName
    match: broad
    note: alternateName also covers nicknames and former names, so it is not an alias of this property.
