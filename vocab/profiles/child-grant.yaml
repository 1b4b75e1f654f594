id: child-grant
label: {en: Child grant (illustration), fr: Allocation pour enfant (illustration), es: Asignación por hijo (ilustración)}
definition:
  en: An invented deployment that shows what a profile can do. No real programme uses it.
  fr: Un déploiement inventé, qui montre ce que permet un profil. Aucun programme réel ne l’utilise.
  es: Un despliegue inventado que muestra lo que permite un perfil. Ningún programa real lo usa.
concepts:
  Person:
    properties:
      - given_name
      - family_name
      - date_of_birth
      - gender
      - phone_number
      - identifiers
    required: [given_name, date_of_birth]
  sp/Enrollment:
    properties:
      - beneficiary
      - enrollment_status
      - enrollment_date
    required: [beneficiary, enrollment_status]
  PaymentEvent:
    properties:
      - recipient
      - payment_amount
      - payment_currency
      - payment_date
      - delivery_channel
    required: [payment_amount]
vocabularies:
  currency:
    active: [xof]
  delivery-channel:
    active: [mobile_money, cash]
    local:
      - code: post_office
        label: {en: Post office, fr: Bureau de poste, es: Oficina de correos}
        matches:
          - code: service_point
            equivalence: wider
