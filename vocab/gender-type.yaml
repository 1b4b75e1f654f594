id: gender-type
label: {en: Gender, fr: Genre, es: Género}
definition:
  en: Genders as people declare them.
  fr: Les genres tels que les personnes les déclarent.
  es: Los géneros tal como los declaran las personas.
values:
  - code: male
    label: {en: Male, fr: Homme, es: Hombre}
  - code: female
    label: {en: Female, fr: Femme, es: Mujer}
  - code: other
    label: {en: Another gender, fr: Autre genre, es: Otro género}
  - code: not_stated
    label: {en: Not stated, fr: Non déclaré, es: No declarado}
system_mappings:
  openimis:
    vocabulary_name: Gender
    values:
      - {code: M, label: Male, maps_to: male}
      - {code: F, label: Female, maps_to: female}
      - {code: O, label: Other, maps_to: other}
    unmapped_canonical: [not_stated]
  openspp:
    vocabulary_name: "ISO 5218: Gender"
    values:
      - {code: "1", label: Male, maps_to: male}
      - {code: "2", label: Female, maps_to: female}
      - {code: "9", label: Not applicable, maps_to: null}
      - {code: "0", label: Not known, maps_to: not_stated}
    uri: urn:iso:std:iso:5218
    unmapped_canonical: [other]
  fhir_r4:
    vocabulary_name: AdministrativeGender
    values:
      - {code: male, label: Male, maps_to: male}
      - {code: female, label: Female, maps_to: female}
      - {code: other, label: Other, maps_to: other}
      - {code: unknown, label: Unknown, maps_to: not_stated}
    uri: http://hl7.org/fhir/administrative-gender
  dci:
    vocabulary_name: GenderCode
    values:
      - {code: "1", label: Male, maps_to: male}
      - {code: "2", label: Female, maps_to: female}
      - {code: "0", label: Not stated, maps_to: not_stated}
    unmapped_canonical: [other]
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: gender-type
    uri: https://publicschema.org/vocab/gender-type
    match: exact
