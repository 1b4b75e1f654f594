id: Address
label: {en: Address, fr: Adresse, es: Dirección}
definition:
  en: Directions by which a visitor or a letter finds a dwelling or an office.
  fr: Les indications qui permettent à un visiteur ou à une lettre de trouver un logement ou un bureau.
  es: Las señas con que un visitante o una carta encuentra una vivienda o una oficina.
properties:
  - full_address
  - street_address
  - house_number
  - building_name
  - address_area
  - city
  - administrative_area
  - postal_code
  - country
  - location
examples:
  - house_number: "14"
    street_address: Rue des Manguiers
    address_area: Diakhao
    city: Thiès
    postal_code: "21000"
    country: sn
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Address
    uri: https://publicschema.org/Address
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: Address
    uri: http://www.w3.org/ns/locn#Address
    match: exact
