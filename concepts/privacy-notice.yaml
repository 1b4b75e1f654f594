id: PrivacyNotice
label: {en: Privacy notice, fr: Avis de confidentialité, es: Aviso de privacidad}
definition:
  en: One edition of what people are told about the use of their data.
  fr: Une édition de ce que l’on dit aux gens sur l’usage de leurs données.
  es: Una edición de lo que se cuenta a la gente sobre el uso de sus datos.
properties:
  - identifier
  - identifiers
  - name
  - version
  - schema_version
  - conforms_to
  - created_at
  - supersedes_ref
  - controllers
  - dpo_contact
  - complaint_authority_contact
  - purposes
  - personal_data_categories
  - processing_operations
  - legal_basis
  - special_category_basis
  - recipient_categories
  - available_languages
  - rights_description
  - withdrawal_description
  - retention_description
  - storage_duration_days
  - effective_date
  - expiry_date
  - jurisdiction
rules:
  - id: effective-before-expiry
    then: {effective_date: {not_after: expiry_date}}
examples:
  - id: https://registry.example.org/notices/intake-2
    name: Child Grant intake notice
    version: "2"
    controllers:
      - name: Regional Social Support Office
    purposes:
      - https://w3id.org/dpv#ServiceProvision
    legal_basis:
      - public_interest
    available_languages:
      - fra
      - wol
    retention_description: We keep your data for five years after you leave the programme.
    effective_date: "2025-01-01"
    jurisdiction: sn
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: PrivacyNotice
    uri: https://publicschema.org/PrivacyNotice
    match: exact
  dpv:
    vocabulary: W3C DPV
    label: PrivacyNotice
    uri: https://w3id.org/dpv#PrivacyNotice
    match: exact
