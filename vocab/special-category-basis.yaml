id: special-category-basis
label: {en: Basis for sensitive data, fr: Base pour les données sensibles, es: Base para datos sensibles}
definition:
  en: Exceptions that allow sensitive data to be used, after Article 9 of the GDPR.
  fr: Les exceptions qui permettent l’usage de données sensibles, d’après l’article 9 du RGPD.
  es: Excepciones que permiten usar datos sensibles, según el artículo 9 del RGPD.
values:
  - code: explicit_consent
    label: {en: Explicit consent, fr: Consentement explicite, es: Consentimiento explícito}
  - code: employment_social_security
    label: {en: Labour or social security law, fr: Droit du travail ou de la sécurité sociale, es: Derecho laboral o de seguridad social}
  - code: vital_interests
    label: {en: To protect a life, fr: Intérêts vitaux, es: Intereses vitales}
  - code: non_profit_body
    label: {en: Members of a non-profit, fr: Membres d’un organisme sans but lucratif, es: Miembros de una entidad sin lucro}
  - code: publicly_disclosed
    label: {en: Made public by the person, fr: Rendues publiques par la personne, es: Hechos públicos por la persona}
  - code: legal_claims
    label: {en: Legal claims, fr: Action en justice, es: Reclamaciones judiciales}
  - code: substantial_public_interest
    label: {en: Weighty public interest, fr: Intérêt public important, es: Interés público esencial}
  - code: preventive_health
    label: {en: Health or social care, fr: Soins ou aide sociale, es: Asistencia sanitaria o social}
  - code: public_health
    label: {en: Public health, fr: Santé publique, es: Salud pública}
  - code: archiving_research
    label: {en: "Archives, research or statistics", fr: "Archives, recherche ou statistique", es: "Archivo, investigación o estadística"}
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: special-category-basis
    uri: https://publicschema.org/vocab/special-category-basis
    match: exact
