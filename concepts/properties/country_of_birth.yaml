id: country_of_birth
label: {en: Country of birth, fr: Pays de naissance, es: País de nacimiento}
definition:
  en: Where the birthplace lies, by today’s borders.
  fr: Le pays où se trouve le lieu de naissance, selon les frontières actuelles.
  es: Dónde queda el lugar de nacimiento, según las fronteras actuales.
type: string
vocabulary: country
category: demographics
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: country_of_birth
    uri: https://publicschema.org/country_of_birth
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: countryOfBirth
    uri: http://www.w3.org/ns/person#countryOfBirth
    match: close
