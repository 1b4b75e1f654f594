id: Organization
label: {en: Organization, fr: Organisation, es: Organización}
definition:
  en: A ministry, agency, firm or association that takes part in delivering a service.
  fr: Un ministère, une agence, une entreprise ou une association qui concourt à un service.
  es: Un ministerio, organismo, empresa o asociación que interviene en la prestación de un servicio.
supertypes: [Agent]
properties:
  - name
  - identifiers
  - location
examples:
  - name: Regional Social Support Office
    identifiers:
      - identifier_type: tax_id_number
        identifier_value: "00731902"
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Organization
    uri: https://publicschema.org/Organization
    match: exact
  semic:
    vocabulary: SEMIC Core Vocabularies
    label: PublicOrganisation
    uri: http://data.europa.eu/m8g/PublicOrganisation
    match: close
  fhir:
    vocabulary: FHIR R4
    label: Organization
    uri: http://hl7.org/fhir/Organization
    match: close
