id: ConsentRecord
label: {en: Consent record, fr: Enregistrement de consentement, es: Registro de consentimiento}
definition:
  en: Proof of what someone was told about the use of their data, what they answered, and on what legal ground the data is used.
  fr: La preuve de ce que l’on a dit à quelqu’un sur l’usage de ses données, de sa réponse et du fondement légal de cet usage.
  es: La prueba de qué se dijo a alguien sobre el uso de sus datos, qué respondió y con qué fundamento legal se usan.
featured: true
properties:
  - identifier
  - identifiers
  - external_id
  - consent_record_type
  - schema_version
  - conforms_to
  - created_at
  - collection_session_ref
  - data_subject
  - controllers
  - recipients
  - recipient_role
  - allowed_recipient_categories
  - indicated_by
  - delegation_type
  - witnessed_by
  - purposes
  - personal_data_categories
  - processing_operations
  - legal_basis
  - special_category_basis
  - legal_basis_reference
  - joint_controller_arrangement_ref
  - notice_ref
  - notice_version
  - notice_presentation_language
  - effective_date
  - signed_date
  - expiry_date
  - jurisdiction
  - collection_medium
  - consent_expression
  - evidence_ref
  - verified_by
  - verified_date
  - status
  - withdrawal_channel
  - withdrawal_uri
  - withdrawal_reason
  - refusal_reason
  - storage_duration_days
recommended: [data_subject, status]
rules:
  - id: effective-before-expiry
    then: {effective_date: {not_after: expiry_date}}
  # Consent that is given by word of mouth may be checked before it is signed.
  - id: signed-before-verified
    then: {signed_date: {not_after: verified_date}}
    severity: warning
examples:
  - identifier: CR-2025-00871
    data_subject: https://registry.example.org/people/4421
    controllers:
      - name: Regional Social Support Office
    delegation_type: self
    purposes:
      - https://w3id.org/dpv#ServiceProvision
    legal_basis:
      - consent
    notice_ref: https://registry.example.org/notices/intake-2
    notice_version: "2"
    notice_presentation_language: wol
    collection_medium: paper
    consent_expression: opt_in_signed
    signed_date: "2025-01-12"
    created_at: "2025-01-15T09:30:00Z"
    status: given
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: ConsentRecord
    uri: https://publicschema.org/ConsentRecord
    match: exact
  dpv:
    vocabulary: W3C DPV
    label: ConsentRecord
    uri: https://w3id.org/dpv#ConsentRecord
    match: exact
  fhir:
    vocabulary: FHIR R4
    label: Consent
    uri: http://hl7.org/fhir/StructureDefinition/Consent
    match: close
