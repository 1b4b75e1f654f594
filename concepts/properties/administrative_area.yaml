id: administrative_area
label: {en: Region, fr: Région, es: Región}
definition:
  en: The state, province or region.
  fr: L’État, la province ou la région.
  es: El estado, la provincia o la región.
type: string
category: place
schema_org_equivalent: schema:addressRegion
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: administrative_area
    uri: https://publicschema.org/administrative_area
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: adminUnitL2
    uri: http://www.w3.org/ns/locn#adminUnitL2
    match: close
