id: marital-status
label: {en: Marital status, fr: Situation matrimoniale, es: Estado civil}
definition:
  en: Where a person stands with regard to marriage.
  fr: La situation d’une personne au regard du mariage.
  es: La situación de una persona respecto al matrimonio.
values:
  - code: never_married
    label: {en: Never married, fr: Célibataire, es: Soltero}
  - code: married
    label: {en: Married, fr: Marié, es: Casado}
  - code: widowed
    label: {en: Widowed, fr: Veuf, es: Viudo}
  - code: divorced
    label: {en: Divorced, fr: Divorcé, es: Divorciado}
  - code: legally_separated
    label: {en: Legally separated, fr: Séparé de corps, es: Separado legalmente}
  - code: consensual_union
    label: {en: Living as a couple, fr: En union libre, es: En unión libre}
system_mappings:
  openspp:
    vocabulary_name: MaritalStatus
    values:
      - {code: S, label: Never Married, maps_to: never_married}
      - {code: M, label: Married, maps_to: married}
      - {code: W, label: Widowed, maps_to: widowed}
      - {code: D, label: Divorced, maps_to: divorced}
      - {code: L, label: Separated, maps_to: legally_separated}
      - {code: C, label: Consensual Union, maps_to: consensual_union}
  dci:
    vocabulary_name: MaritalStatusEnum
    values:
      - {code: S, label: Never Married, maps_to: never_married}
      - {code: M, label: Married, maps_to: married}
      - {code: W, label: Widow, maps_to: widowed}
      - {code: D, label: Divorced, maps_to: divorced}
      - {code: L, label: Legally Separated, maps_to: legally_separated}
      - {code: A, label: Annulled, maps_to: null}
      - {code: U, label: Unmarried, maps_to: null}
    unmapped_canonical: [consensual_union]
  fhir_r4:
    vocabulary_name: Marital Status Codes
    values:
      - {code: S, label: Never Married, maps_to: never_married}
      - {code: M, label: Married, maps_to: married}
      - {code: W, label: Widowed, maps_to: widowed}
      - {code: D, label: Divorced, maps_to: divorced}
      - {code: L, label: Legally Separated, maps_to: legally_separated}
      - {code: A, label: Annulled, maps_to: null}
      - {code: I, label: Interlocutory, maps_to: null}
      - {code: P, label: Polygamous, maps_to: married}
      - {code: T, label: Domestic partner, maps_to: null}
      - {code: U, label: unmarried, maps_to: null}
      - {code: UNK, label: unknown, maps_to: null}
    unmapped_canonical: [consensual_union]
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: marital-status
    uri: https://publicschema.org/vocab/marital-status
    match: exact
