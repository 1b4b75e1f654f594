id: sex
label: {en: Sex, fr: Sexe, es: Sexo}
definition:
  en: The four values of ISO/IEC 5218.
  fr: Les quatre valeurs de l’ISO/CEI 5218.
  es: Los cuatro valores de ISO/IEC 5218.
namespace: urn:iso:std:iso:5218
standard:
  name: ISO/IEC 5218
values:
  - code: not_known
    label: {en: Not known, fr: Inconnu, es: Desconocido}
    standard_code: "0"
  - code: male
    label: {en: Male, fr: Masculin, es: Masculino}
    standard_code: "1"
  - code: female
    label: {en: Female, fr: Féminin, es: Femenino}
    standard_code: "2"
  - code: not_applicable
    label: {en: Not applicable, fr: Sans objet, es: No aplicable}
    standard_code: "9"
system_mappings:
  openspp:
    vocabulary_name: "ISO 5218: Gender"
    values:
      - {code: "0", label: Not known, maps_to: not_known}
      - {code: "1", label: Male, maps_to: male}
      - {code: "2", label: Female, maps_to: female}
      - {code: "9", label: Not applicable, maps_to: not_applicable}
    uri: urn:iso:std:iso:5218
  dci:
    vocabulary_name: SexCategoryEnum
    values:
      - {code: male, label: Male, maps_to: male}
      - {code: female, label: Female, maps_to: female}
      - {code: other, label: Others, maps_to: null}
      - {code: unknown, label: Unknown, maps_to: not_known}
      - {code: M, maps_to: male, read_only: true, note: Only its samples have this.}
      - {code: F, maps_to: female, read_only: true, note: Only its samples have this.}
    unmapped_canonical: [not_applicable]
  fhir_r4:
    vocabulary_name: AdministrativeGender
    values:
      - {code: male, label: Male, maps_to: male}
      - {code: female, label: Female, maps_to: female}
      - {code: other, label: Other, maps_to: null}
      - {code: unknown, label: Unknown, maps_to: not_known}
    uri: http://hl7.org/fhir/administrative-gender
    unmapped_canonical: [not_applicable]
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: sex
    uri: https://publicschema.org/vocab/sex
    match: exact
