id: Identifier
label: {en: Identifier, fr: Identifiant, es: Identificador}
definition:
  en: A number or code that singles something out within one scheme. It has no expiry of its own; the document that shows it may.
  fr: Un numéro ou un code qui distingue quelque chose au sein d’un système. Il n’expire pas ; le document qui le porte, si.
  es: Un número o código que distingue algo dentro de un esquema. No caduca; el documento que lo muestra, sí.
featured: true
properties:
  - identifier_value
  - identifier_scheme_id
  - identifier_scheme_name
  - identifier_type
recommended: [identifier_value]
unique:
  - [identifier_scheme_id, identifier_value]
  # A scheme without an id is known by its type and its name.
  - keys: [identifier_value]
    within: [identifier_type, identifier_scheme_id, identifier_scheme_name]
examples:
  - identifier_type: system_id
    identifier_value: 7c1d9a52-3b0e-4f67-9d21-5a8e6c40b1f3
    identifier_scheme_id: urn:example:registry:id-type
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Identifier
    uri: https://publicschema.org/Identifier
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: Identifier
    uri: http://www.w3.org/ns/adms#Identifier
    match: exact
