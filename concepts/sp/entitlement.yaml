id: Entitlement
domain: sp
label: {en: Entitlement, fr: Droit à prestation, es: Derecho a prestación}
definition:
  en: What a programme owes one beneficiary for one period. Payments record what was then sent.
  fr: Ce qu’un programme doit à un bénéficiaire pour une période. Les versements consignent ce qui a ensuite été envoyé.
  es: Lo que un programa debe a un beneficiario por un período. Los pagos anotan lo que luego se envió.
properties:
  - enrollment_ref
  - benefit_modality
  - benefit_description
  - amount
  - currency
  - coverage_period_start
  - coverage_period_end
  - entitlement_status
rules:
  - id: coverage-starts-before-end
    then: {coverage_period_start: {not_after: coverage_period_end}}
  # A register with one currency may leave it out.
  - id: amount-has-currency
    when: {amount: {present: true}}
    then: {currency: {present: true}}
    severity: warning
examples:
  - enrollment_ref: https://registry.example.org/enrollments/907
    benefit_modality:
      - cash
    amount: 25000
    currency: xof
    coverage_period_start: "2025-01-01"
    coverage_period_end: "2025-03-31"
    entitlement_status: approved
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: Entitlement
    uri: https://publicschema.org/sp/Entitlement
    match: exact
