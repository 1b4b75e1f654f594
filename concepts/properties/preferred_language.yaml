id: preferred_language
label: {en: Preferred language, fr: Langue préférée, es: Idioma preferido}
definition:
  en: The language to use when calling or writing to the person.
  fr: La langue à employer pour appeler la personne ou lui écrire.
  es: El idioma en que llamar o escribir a la persona.
type: string
vocabulary: language
category: contact
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: preferred_language
    uri: https://publicschema.org/preferred_language
    match: exact
