id: failure_reason
label: {en: Reason for failure, fr: Motif de l’échec, es: Motivo del fallo}
definition:
  en: What the provider reported when the money did not arrive.
  fr: Ce qu’a signalé le prestataire quand l’argent n’est pas arrivé.
  es: Lo que comunicó el proveedor cuando el dinero no llegó.
type: string
category: payment
external_equivalents:
  publicschema:
    vocabulary: PublicSchema
    label: failure_reason
    uri: https://publicschema.org/failure_reason
    match: exact
