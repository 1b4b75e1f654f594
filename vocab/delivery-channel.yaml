id: delivery-channel
label: {en: Delivery channel, fr: Canal de versement, es: Canal de entrega}
definition:
  en: Routes by which money reaches people.
  fr: Les voies par lesquelles l’argent parvient aux gens.
  es: Vías por las que el dinero llega a la gente.
values:
  - code: bank_transfer
    label: {en: Bank transfer, fr: Virement bancaire, es: Transferencia bancaria}
  - code: mobile_money
    label: {en: Mobile money, fr: Argent mobile, es: Dinero móvil}
  - code: cash
    label: {en: Cash in hand, fr: Espèces, es: Efectivo}
  - code: agent_network
    label: {en: Payment agent, fr: Agent payeur, es: Agente de pago}
  - code: prepaid_card
    label: {en: Prepaid card, fr: Carte prépayée, es: Tarjeta prepago}
  - code: service_point
    label: {en: Service counter, fr: Guichet, es: Ventanilla}
  - code: other
    label: {en: Other, fr: Autre, es: Otro}
system_mappings:
  openimis:
    vocabulary_name: PayTypeChoices
    values:
      - {code: B, label: Bank Transfer, maps_to: bank_transfer}
      - {code: C, label: Cash, maps_to: cash}
      - {code: M, label: Mobile, maps_to: mobile_money}
      - {code: F, label: Funding, maps_to: null}
    unmapped_canonical: [agent_network, prepaid_card, service_point, other]
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: delivery-channel
    uri: https://publicschema.org/vocab/delivery-channel
    match: exact
