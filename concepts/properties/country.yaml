id: country
label: {en: Country, fr: Pays, es: País}
definition:
  en: The country that the address is in.
  fr: Le pays où se trouve l’adresse.
  es: El país en que está la dirección.
type: string
vocabulary: country
category: place
schema_org_equivalent: schema:addressCountry
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: country
    uri: https://publicschema.org/country
    match: exact
